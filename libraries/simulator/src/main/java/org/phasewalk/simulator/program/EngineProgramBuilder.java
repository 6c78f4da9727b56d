package org.phasewalk.simulator.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.phasewalk.circuit.gate.Angle;

/**
 * Collects a {@link EngineProgram}'s steps, and puts checkpoints before the steps that first use the earliest parameter
 * and the latest.
 */
public final class EngineProgramBuilder {
    private final List<EngineStep> steps = new ArrayList<>();
    private final List<Angle> angles = new ArrayList<>();
    private final Map<Angle, Integer> slots = new HashMap<>();
    private final BitSet parameters = new BitSet();
    private final List<StateCheckpoint> checkpoints = new ArrayList<>();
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
            if (checkpoints.size() == StateCheckpoint.MAX_PER_PROGRAM) {
                checkpoints.remove(StateCheckpoint.MAX_PER_PROGRAM - 1);
            }
            checkpoints.add(
                    new StateCheckpoint(latestCheckpoint, parameters.stream().toArray()));
        }
    }

    public void add(EngineStep step) {
        steps.add(step);
    }

    /**
     * Ends the program.
     *
     * @param length of the state, which starts as a 1 followed by zeros
     * @param reading gives the outcomes' probabilities from the final state
     */
    public EngineProgram build(int length, UnaryOperator<double[]> reading) {
        return new EngineProgram(
                steps.toArray(EngineStep[]::new),
                angles,
                length,
                reading,
                length <= StateCheckpoint.MAX_STATE_LENGTH ? checkpoints : List.of());
    }
}
