package org.phasewalk.stochastic.request;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.bounds.SumBounds;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Underlying;

/** Reads what a call or a put says of a user's own tree: its {@code maturity}, and what its {@code sum} is. */
record UnderlyingReader(StochasticProcess process, RequestField option, List<String> warnings) {
    /** A strike that is more than e³, or twenty, times beyond every price of a tree was not meant for it. */
    private static final double FAR_BEYOND = 3;

    /** Null for a process that is known to be a price. */
    @Nullable
    Underlying read(List<Double> strikes) {
        RequestField maturity = option.get("maturity");
        RequestField sum = option.get("sum");
        if (Underlying.of(process).isPresent()) {
            if (maturity.present() || sum.present()) {
                throw (maturity.present() ? maturity : sum)
                        .refusal("is for a tree of your own; an option on a gbm pays on its price at its 'time'");
            }
            return null;
        }
        if (!maturity.present() && option.get("rate").number() != 0) {
            throw maturity.refusal(
                    "is missing; on a process other than a gbm, it must give the time over which the payoff is discounted");
        }
        boolean prices = sum.present()
                && sum.choice("kind of sum", QuantityReader.ScaleName.class) == QuantityReader.ScaleName.PRICE;
        if (!sum.present()) {
            requireLogPrices(sum, strikes);
        }
        return new Underlying(
                prices ? Underlying.Sum.PRICE : Underlying.Sum.LOG_PRICE,
                maturity.optional(RequestField::positive).orElse(0.0));
    }

    /** The sum is taken for a log price, as a gbm's is, only where the strikes bear that out. */
    private void requireLogPrices(RequestField sum, List<Double> strikes) {
        Range likely = SumBounds.of(process).likelyRange(0, 1e-3);
        double low = process.origin().get(0) + likely.low();
        double high = process.origin().get(0) + likely.high();
        String range = String.format(Locale.ROOT, "The sum lies from about %.3g to %.3g", low, high);
        if (strikes.stream()
                .noneMatch(strike -> Math.log(strike) > low - FAR_BEYOND && Math.log(strike) < high + FAR_BEYOND)) {
            throw sum.refusal("is missing; it must be price or log-price. " + range
                    + ", which as a log price is far from every strike");
        }
        if (strikes.stream().anyMatch(strike -> strike >= low / 2 && strike <= 2 * high)) {
            warnings.add(sum.path() + ": the sum is taken to be the log price. " + range
                    + ", and if that is the price itself, add 'sum: price'.");
        }
    }
}
