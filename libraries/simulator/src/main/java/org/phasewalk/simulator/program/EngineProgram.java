package org.phasewalk.simulator.program;

import java.util.List;
import java.util.function.UnaryOperator;
import org.phasewalk.circuit.gate.Angle;

/**
 * Steps that take a state from all zeros to the measurement. Safe for use by many threads.
 *
 * <p>A binding starts from the last checkpoint whose parameter values it shares. So the gates before any parameter run
 * once, and the X and Y circuits of one frequency share all but their last gates. The arithmetic is the same either
 * way.
 */
public final class EngineProgram {
    private final EngineStep[] steps;
    private final List<Angle> angles;
    private final int length;
    private final UnaryOperator<double[]> reading;
    private final List<StateCheckpoint> checkpoints;

    EngineProgram(
            EngineStep[] steps,
            List<Angle> angles,
            int length,
            UnaryOperator<double[]> reading,
            List<StateCheckpoint> checkpoints) {
        this.steps = steps;
        this.angles = angles;
        this.length = length;
        this.reading = reading;
        this.checkpoints = checkpoints;
    }

    /** The most memory that the checkpoints of a program with so large a state can take. */
    public static long checkpointBytes(long stateBytes) {
        return stateBytes <= (long) StateCheckpoint.MAX_STATE_LENGTH * Double.BYTES
                ? StateCheckpoint.MAX_PER_PROGRAM * stateBytes
                : 0;
    }

    /** The probability of each outcome before readout errors, indexed by its bits. */
    public double[] probabilities(List<Double> values) {
        return reading.apply(stateBefore(steps.length, checkpoints.size(), values, new BoundAngles(angles, values)));
    }

    /** The state before the step {@code end}, which comes after {@code passed} checkpoints. */
    private double[] stateBefore(int end, int passed, List<Double> values, BoundAngles bound) {
        if (passed == 0) {
            double[] state = new double[length];
            state[0] = 1;
            return run(0, end, state, bound);
        }
        StateCheckpoint checkpoint = checkpoints.get(passed - 1);
        double[] state = checkpoint.restore(values);
        if (state == null) {
            state = stateBefore(checkpoint.step(), passed - 1, values, bound);
            checkpoint.keep(values, state);
        }
        return run(checkpoint.step(), end, state, bound);
    }

    private double[] run(int from, int to, double[] state, BoundAngles bound) {
        for (int step = from; step < to; step++) {
            steps[step].apply(state, bound);
        }
        return state;
    }
}
