package org.phasewalk.simulator.program;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;

/**
 * Steps that take a state from all zeros to the measurement. Safe for use by many threads.
 *
 * <p>It keeps the state from just before the last parameter comes into play. The next binding starts there if it agrees
 * on the earlier parameters, as the X and Y circuits of one frequency do. The arithmetic is the same either way.
 */
public final class Program {
    private static final int LONGEST_KEPT_STATE = 1 << 17;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
    private record Checkpoint(double[] values, double[] state) {}

    private final Step[] steps;
    private final List<Angle> angles;
    private final int length;
    private final UnaryOperator<double[]> reading;
    private final int sharedSteps;
    private final int[] sharedParameters;
    private volatile @Nullable Checkpoint checkpoint;

    Program(
            Step[] steps,
            List<Angle> angles,
            int length,
            UnaryOperator<double[]> reading,
            int sharedSteps,
            int[] sharedParameters) {
        this.steps = steps;
        this.angles = angles;
        this.length = length;
        this.reading = reading;
        this.sharedSteps = length <= LONGEST_KEPT_STATE ? sharedSteps : 0;
        this.sharedParameters = sharedParameters;
    }

    /** The probability of each outcome before readout errors, indexed by its bits. */
    public double[] probabilities(List<Double> values) {
        BoundAngles bound = new BoundAngles(angles, values);
        double[] state = afterSharedSteps(values, bound);
        run(sharedSteps, steps.length, state, bound);
        return reading.apply(state);
    }

    private double[] afterSharedSteps(List<Double> values, BoundAngles bound) {
        double[] shared = new double[sharedParameters.length];
        for (int which = 0; which < shared.length; which++) {
            shared[which] = values.get(sharedParameters[which]);
        }
        Checkpoint kept = checkpoint;
        if (kept != null && Arrays.equals(kept.values(), shared)) {
            return kept.state().clone();
        }
        double[] state = new double[length];
        state[0] = 1;
        if (sharedSteps > 0) {
            run(0, sharedSteps, state, bound);
            checkpoint = new Checkpoint(shared, state.clone());
        }
        return state;
    }

    private void run(int from, int to, double[] state, BoundAngles bound) {
        for (int step = from; step < to; step++) {
            steps[step].apply(state, bound);
        }
    }
}
