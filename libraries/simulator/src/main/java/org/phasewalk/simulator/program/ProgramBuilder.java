package org.phasewalk.simulator.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.phasewalk.circuit.gate.Angle;

/** Collects a {@link Program}'s steps, and puts a checkpoint before the first and the last parameter to be used. */
public final class ProgramBuilder {
    private final List<Step> steps = new ArrayList<>();
    private final List<Angle> angles = new ArrayList<>();
    private final Map<Angle, Integer> slots = new HashMap<>();
    private final BitSet parameters = new BitSet();
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private int latestCheckpoint;

    /** The slot in {@link BoundAngles} of an angle that the next step uses. */
    public int slot(Angle angle) {
        Integer known = slots.get(angle);
        if (known != null) {
            return known;
        }
        for (int parameter = 0; parameter < angle.slopes().size(); parameter++) {
            if (angle.slope(parameter) != 0 && !parameters.get(parameter)) {
                addCheckpoint();
                parameters.set(parameter);
            }
        }
        slots.put(angle, angles.size());
        angles.add(angle);
        return angles.size() - 1;
    }

    private void addCheckpoint() {
        if (latestCheckpoint < steps.size()) {
            latestCheckpoint = steps.size();
            if (checkpoints.size() == Checkpoint.MOST) {
                checkpoints.remove(Checkpoint.MOST - 1);
            }
            checkpoints.add(new Checkpoint(latestCheckpoint, parameters.stream().toArray()));
        }
    }

    public void add(Step step) {
        steps.add(step);
    }

    /**
     * Ends the program.
     *
     * @param length of the state, which starts as a 1 followed by zeros
     * @param reading gives the outcomes' probabilities from the final state
     */
    public Program build(int length, UnaryOperator<double[]> reading) {
        return new Program(
                steps.toArray(Step[]::new),
                angles,
                length,
                reading,
                length <= Checkpoint.LONGEST_STATE ? checkpoints : List.of());
    }
}
