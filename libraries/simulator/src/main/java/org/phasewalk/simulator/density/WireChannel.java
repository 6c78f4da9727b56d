package org.phasewalk.simulator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.program.AngleSlots;
import org.phasewalk.simulator.program.BoundAngles;

/**
 * The one-wire gates and errors that follow one another on a wire: constant channels with parametrised phases between them. They
 * are multiplied out for each binding, and then cost one pass over the state.
 */
final class WireChannel {
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    private record Segment(double[] before, Angle phase) {}

    private final List<Segment> segments = new ArrayList<>();
    private double[] last = PauliTransferMatrices.IDENTITY;

    void then(double[] transfer) {
        last = PauliTransferMatrices.product(transfer, last);
    }

    void thenPhase(Angle angle) {
        segments.add(new Segment(last, angle));
        last = PauliTransferMatrices.IDENTITY;
    }

    boolean isConstant() {
        return segments.isEmpty();
    }

    boolean isIdentity() {
        return isConstant() && Arrays.equals(last, PauliTransferMatrices.IDENTITY);
    }

    /** The matrix of a channel that {@link #isConstant}. */
    double[] constant() {
        return last;
    }

    /** The channel's matrix as a function of the binding. */
    Function<BoundAngles, double[]> compile(AngleSlots angles) {
        double[][] before = segments.stream().map(Segment::before).toArray(double[][]::new);
        int[] slots = segments.stream()
                .mapToInt(segment -> angles.slot(segment.phase()))
                .toArray();
        double[] after = last;
        if (slots.length == 0) {
            return bound -> after;
        }
        return bound -> {
            double[] product = before[0].clone();
            for (int index = 0; index < slots.length; index++) {
                PauliTransferMatrices.thenPhase(product, bound.cos(slots[index]), bound.sin(slots[index]));
                PauliTransferMatrices.apply(
                        index + 1 < slots.length ? before[index + 1] : after, product, product.length, 1);
            }
            return product;
        };
    }
}
