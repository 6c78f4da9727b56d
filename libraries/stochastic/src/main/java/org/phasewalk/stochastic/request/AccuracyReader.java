package org.phasewalk.stochastic.request;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.quantity.Quantity;

/** Reads a request's {@code shots} or {@code accuracy}, and each quantity's own {@code accuracy}. */
final class AccuracyReader {

    private final List<String> warnings;

    AccuracyReader(List<String> warnings) {
        this.warnings = warnings;
    }

    static Effort effort(RequestField request) {
        RequestField shots = request.get("shots");
        RequestField accuracy = request.get("accuracy");
        if (shots.present()) {
            if (accuracy.present()) {
                throw shots.refusal("give either 'shots' or 'accuracy', not both");
            }
            return new Effort.Shots(shots.count(Limits.SHOTS_PER_CIRCUIT));
        }
        if (accuracy.node().isContainerNode()) {
            accuracy.allowing("error", "relative", "confidence");
        }
        double relative = relative(accuracy);
        return new Effort.Accuracy(
                error(accuracy).optional(RequestField::positive).orElse(relative > 0 ? 0 : Effort.DEFAULT_ERROR),
                accuracy.get("confidence").optional(RequestField::fraction).orElse(Effort.DEFAULT_CONFIDENCE),
                relative);
    }

    /** A single number stands for the error. */
    private static RequestField error(RequestField accuracy) {
        return accuracy.node().isContainerNode() ? accuracy.get("error") : accuracy;
    }

    private static double relative(RequestField accuracy) {
        return accuracy.get("relative").optional(RequestField::fraction).orElse(0.0);
    }

    /** The tolerance of each quantity of a new request, by position. Under {@code shots} there are none. */
    Map<Integer, Tolerance> ofRequest(RequestField request, List<Quantity> quantities, Effort effort, Method method) {
        RequestField accuracy = request.get("accuracy");
        boolean stated = error(accuracy).present() || relative(accuracy) > 0;
        Map<Integer, Tolerance> tolerances = read(
                request.get("estimate"),
                quantities,
                Request.tolerances(
                        quantities, effort, method, stated ? Tolerance.Source.REQUEST : Tolerance.Source.DEFAULT));
        if (effort.fixedShots().isPresent() && !tolerances.isEmpty()) {
            throw request.get("estimate")
                    .oneOrMore(Limits.QUANTITIES)
                    .get(Collections.min(tolerances.keySet()))
                    .get("accuracy")
                    .refusal("give either 'shots' or 'accuracy', not both");
        }
        warnOfPercentage(
                error(accuracy),
                IntStream.range(0, quantities.size())
                        .filter(position -> Optional.ofNullable(tolerances.get(position))
                                .filter(tolerance -> tolerance.source() == Tolerance.Source.REQUEST)
                                .isPresent())
                        .mapToObj(quantities::get)
                        .toList());
        return tolerances;
    }

    /** Replaces the tolerances that quantities have from their request by those that they state themselves. */
    Map<Integer, Tolerance> read(RequestField estimate, List<Quantity> quantities, Map<Integer, Tolerance> shared) {
        Map<Integer, Tolerance> tolerances = new HashMap<>(shared);
        List<RequestField> fields = estimate.oneOrMore(Limits.QUANTITIES);
        for (int position = 0; position < fields.size(); position++) {
            RequestField accuracy = fields.get(position).get("accuracy");
            if (accuracy.present()) {
                tolerances.put(position, own(accuracy));
                warnOfPercentage(error(accuracy), List.of(quantities.get(position)));
            }
        }
        return tolerances;
    }

    private static Tolerance own(RequestField accuracy) {
        if (accuracy.get("confidence").present()) {
            throw accuracy.get("confidence")
                    .refusal("is the same for every quantity; give it in the request's accuracy");
        }
        if (accuracy.node().isContainerNode()) {
            accuracy.allowing("error", "relative");
        }
        double error = error(accuracy).optional(RequestField::positive).orElse(0.0);
        if (error == 0 && relative(accuracy) == 0) {
            throw accuracy.refusal("give 'error', 'relative' or both");
        }
        return new Tolerance(error, relative(accuracy), Tolerance.Source.QUANTITY, false);
    }

    private void warnOfPercentage(RequestField error, List<Quantity> governed) {
        if (error.isPercentage()) {
            governed.stream()
                    .filter(quantity -> !isProbability(quantity))
                    .findFirst()
                    .ifPresent(quantity -> warnings.add(
                            "%s: %2$s%% is read as ±%3$s, not as a share of the %4$s. For that, write accuracy: {relative: %2$s%%}."
                                    .formatted(
                                            error.path(),
                                            Decimals.text(100 * error.number()),
                                            Decimals.text(error.number()),
                                            quantity.type())));
        }
    }

    /** Whether a quantity lies within 1 of zero, so that a percentage is naturally read as percentage points. */
    private static boolean isProbability(Quantity quantity) {
        if (quantity instanceof Quantity.Expectation expectation) {
            RealInterval values = expectation
                    .function()
                    .formula()
                    .over(Collections.nCopies(Limits.DIMENSIONS.most(), RealInterval.ENTIRE))
                    .values();
            return values.low() >= 0 && values.high() <= 1;
        }
        return quantity instanceof Quantity.Probability
                || quantity instanceof Quantity.Distribution
                || quantity instanceof Quantity.FinalState
                || quantity instanceof Quantity.Delta
                || quantity instanceof Quantity.CharacteristicFunction;
    }
}
