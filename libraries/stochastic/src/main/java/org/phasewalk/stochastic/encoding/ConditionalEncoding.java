package org.phasewalk.stochastic.encoding;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.phasewalk.stochastic.process.Compound;
import org.phasewalk.stochastic.process.Mixture;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Processes whose parts are all drawn, but count towards the sum only where a flag is 1. */
final class ConditionalEncoding {
    private ConditionalEncoding() {}

    /** Each component in turn is chosen with its share of the weight that is left, so two flags are in use at a time. */
    static void write(Mixture process, Consumer<StochasticProcess> encoder, ProcessCircuitBuilder builder) {
        List<Double> weights = process.weights();
        List<Integer> undecided = builder.condition();
        for (int index = 0; index < weights.size(); index++) {
            double later = weights.stream()
                    .skip(index + 1L)
                    .mapToDouble(Double::doubleValue)
                    .sum();
            int chosen = later == 0 && !undecided.isEmpty()
                    ? undecided.get(0)
                    : drawFlag(undecided, weights.get(index), later, builder);
            if (later > 0) {
                int stillUndecided = builder.freshQubit();
                builder.flip(undecided, stillUndecided);
                builder.flip(List.of(chosen), stillUndecided);
                undecided = List.of(stillUndecided);
            }
            StochasticProcess component = process.components().get(index);
            builder.where(chosen, () -> {
                encoder.accept(component);
                builder.shift(process.origin(), component.origin());
            });
        }
    }

    /** Each claim's flag can be 1 only where that of the claim before it is. */
    static void write(Compound process, ProcessCircuitBuilder builder) {
        List<Double> zero = Collections.nCopies(builder.dimensions(), 0.0);
        builder.shift(process.origin(), process.start());
        List<Integer> counting = builder.condition();
        for (double another : process.continuations()) {
            int flag = drawFlag(counting, another, 1 - another, builder);
            builder.where(flag, () -> {
                HistoryEncoding.write(process.claim().chain(), 0, builder);
                builder.shift(zero, process.claim().origin());
            });
            counting = List.of(flag);
        }
    }

    /** Draws a fresh qubit at these odds where the control, if there is one, is 1. Elsewhere it stays 0. */
    private static int drawFlag(List<Integer> control, double one, double zero, ProcessCircuitBuilder builder) {
        double angle = MultiplexedRotation.angle(zero, one);
        int flag = builder.freshQubit();
        MultiplexedRotation.rotate(
                builder, control, control.isEmpty() ? Map.of(0L, angle) : Map.of(0L, 0.0, 1L, angle), flag);
        return flag;
    }
}
