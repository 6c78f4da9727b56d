package org.phasewalk.simulator.program;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A saved copy of the state before one step of a program, from the latest binding that ran up to that step. */
final class StateCheckpoint {
    static final int MAX_PER_PROGRAM = 2;
    static final int MAX_STATE_LENGTH = 1 << 21;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
    private record Kept(double[] values, double[] state) {}

    private final int step;
    /** The parameters that the earlier steps use. */
    private final int[] parameters;

    private volatile @Nullable Kept kept;

    StateCheckpoint(int step, int[] parameters) {
        this.step = step;
        this.parameters = parameters;
    }

    int step() {
        return step;
    }

    /** A copy of the kept state, or null unless this binding agrees with the kept one on the parameters used so far. */
    double @Nullable [] restore(List<Double> values) {
        Kept latest = kept;
        return latest != null && Arrays.equals(latest.values(), used(values))
                ? latest.state().clone()
                : null;
    }

    void keep(List<Double> values, double[] state) {
        kept = new Kept(used(values), state.clone());
    }

    private double[] used(List<Double> values) {
        double[] used = new double[parameters.length];
        for (int which = 0; which < used.length; which++) {
            used[which] = values.get(parameters[which]);
        }
        return used;
    }
}
