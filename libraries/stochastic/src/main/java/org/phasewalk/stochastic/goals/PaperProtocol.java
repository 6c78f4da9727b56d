package org.phasewalk.stochastic.goals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.bounds.SumBounds;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.series.Integrand;

/**
 * The paper's estimate of the Delta: 1/2 + Σ exp(−2π²l²/P²)/(2πl) · Im φ(2πl/P) over l ≠ 0, where φ is the
 * characteristic function of d₁. Every l is measured for every strike.
 */
public record PaperProtocol(int position, Gbm process, Quantity.Delta delta, Quantity.PaperSeries series) {
    private static final int BIAS_SAMPLES = 32;

    /** Empty unless the quantity at this position is a Delta by the paper's series. */
    public static Optional<PaperProtocol> of(Request request, int position) {
        if (request.estimate().get(position) instanceof Quantity.Delta delta && request.process() instanceof Gbm gbm) {
            return Optional.ofNullable(delta.paperSeries())
                    .map(series -> new PaperProtocol(position, gbm, delta, series));
        }
        return Optional.empty();
    }

    /** The multiples l of the fundamental frequency, from −order to order. */
    public IntStream multiples() {
        return IntStream.rangeClosed(-series.order(), series.order());
    }

    public Probe probe(double strike, int multiple) {
        double frequency = 2 * Math.PI * multiple / series.period();
        double atOrigin = Payoffs.d1(process, delta, strike)
                .applyAsDouble(process.origin().get(0));
        return new Probe(
                List.of(frequency / Payoffs.deviation(process, delta)), NamedFrequency.angle(frequency, atOrigin));
    }

    /** The weight of a probe's Y. */
    public double weight(int multiple) {
        double frequency = 2 * Math.PI * multiple / series.period();
        return multiple == 0 ? 0 : Math.exp(-frequency * frequency / 2) / (2 * Math.PI * multiple);
    }

    /** The series as a function of the sum. */
    public Integrand integrand(double strike) {
        DoubleUnaryOperator d1 = Payoffs.d1(process, delta, strike);
        double[] weights = IntStream.rangeClosed(1, series.order())
                .mapToDouble(this::weight)
                .takeWhile(weight -> weight > 1e-17)
                .toArray();
        double amplitude = 2 * Arrays.stream(weights).sum();
        return new Integrand(
                Goals.field(position),
                sum -> {
                    double angle = 2 * Math.PI * d1.applyAsDouble(sum[0]) / series.period();
                    double total = 0.5;
                    for (int index = 0; index < weights.length; index++) {
                        total += 2 * weights[index] * Math.sin((index + 1) * angle);
                    }
                    return total;
                },
                0.5 - amplitude,
                0.5 + amplitude);
    }

    /** States the bias, from the series' error over the range where the sum is likely to fall. */
    public String warning() {
        record Bias(double strike, DoubleSummaryStatistics errors) {}
        Range likely = SumBounds.of(process).likelyRange(0, 1e-3);
        Bias worst = delta.strikes().stream()
                .map(strike -> new Bias(strike, errors(strike, likely)))
                .max(Comparator.comparingDouble(bias -> Math.abs(bias.errors().getAverage())))
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "%s: the paper's series has a bias that the intervals do not cover: it sums to Φ(x) − x/period, not Φ(x)."
                        + " The bias is greatest at strike %s, between %+.3f and %+.3f. Leave out paperSeries for the Delta itself.",
                Goals.field(position),
                worst.strike(),
                worst.errors().getMin(),
                worst.errors().getMax());
    }

    private DoubleSummaryStatistics errors(double strike, Range likely) {
        Integrand approximation = integrand(strike);
        DoubleUnaryOperator truth = Payoffs.delta(process, delta, strike);
        double low = process.origin().get(0) + likely.low();
        return IntStream.rangeClosed(0, BIAS_SAMPLES)
                .mapToDouble(sample -> low + (likely.high() - likely.low()) * sample / BIAS_SAMPLES)
                .map(sum -> approximation.function().applyAsDouble(new double[] {sum}) - truth.applyAsDouble(sum))
                .summaryStatistics();
    }
}
