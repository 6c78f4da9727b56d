package org.phasewalk.simulator.statevector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.wiring.GateMatrices;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Depolarise;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Relax;
import org.phasewalk.simulator.wiring.Instruction.Rotation;
import org.phasewalk.simulator.wiring.WiredCircuit;

/**
 * A circuit as a sequence of events on a state with one bit for each wire that is live at once. When a wire has ended,
 * a later wire reuses its bit after a reset.
 */
final class TrajectoryEventSequence {
    private final List<TrajectoryEvent> events = new ArrayList<>();
    private final Map<Angle, Integer> slots = new LinkedHashMap<>();
    private final Deque<Integer> vacated = new ArrayDeque<>();
    private final int[] bitOfWire;
    private final int all;
    private final Kernels kernels;
    private final int[] measured;
    /**
     * The mask of the next bit that no wire has had. The highest are given out first, since gates on the lowest cannot
     * use vectors.
     */
    private int unused;

    TrajectoryEventSequence(WiredCircuit circuit, Kernels kernels) {
        this.kernels = kernels;
        bitOfWire = new int[circuit.wires()];
        all = (1 << circuit.width()) - 1;
        unused = 1 << (circuit.width() - 1);
        for (int position = 0; position < circuit.instructions().size(); position++) {
            Instruction instruction = circuit.instructions().get(position);
            add(instruction, bits(instruction.wires()));
            for (int wire : instruction.wires()) {
                if (circuit.last(wire) == position) {
                    vacated.add(bitOfWire[wire]);
                }
            }
        }
        measured = bits(circuit.measured());
    }

    List<TrajectoryEvent> inOrder() {
        return events;
    }

    List<Angle> angles() {
        return List.copyOf(slots.keySet());
    }

    int[] measuredBits() {
        return measured;
    }

    private int[] bits(int[] wires) {
        for (int wire : wires) {
            if (bitOfWire[wire] == 0 && unused > 0) {
                bitOfWire[wire] = unused;
                unused >>= 1;
            } else if (bitOfWire[wire] == 0) {
                bitOfWire[wire] = vacated.remove();
                events.add(new TrajectoryEvent.AmplitudeDamping(0, bitOfWire[wire]));
            }
        }
        return Arrays.stream(wires).map(wire -> bitOfWire[wire]).toArray();
    }

    private void add(Instruction instruction, int[] bits) {
        int bit = bits[0];
        if (instruction instanceof Depolarise noise) {
            int branches = 1 << (2 * bits.length);
            events.add(new TrajectoryEvent.Pauli(
                    noise.lambda() * (branches - 1) / branches, branches, bit, bits[bits.length - 1]));
        } else if (instruction instanceof Relax relax) {
            addRelaxation(relax, bit);
        } else if (bits.length > 1) {
            BlockPass pass = BlockPass.of(instruction, bitOfWire, all, this::slot, kernels);
            events.add(
                    new TrajectoryEvent.Gate((trajectory, angles) -> pass.apply(trajectory.amplitudes(), 0, angles)));
        } else if (instruction instanceof Phase phase) {
            int slot = slot(phase.angle());
            events.add(new TrajectoryEvent.Gate((trajectory, angles) ->
                    trajectory.apply(GateMatrices.phase(angles.cos(slot), angles.sin(slot)), bit)));
        } else {
            double[] matrix = instruction instanceof Rotation rotation ? rotation.matrices() : GateMatrices.flip();
            events.add(new TrajectoryEvent.Gate((trajectory, angles) -> trajectory.apply(matrix, bit)));
        }
    }

    /**
     * Adds relaxation as amplitude damping, which shrinks the coherence by √population, and a random Z error for the
     * rest of the dephasing.
     */
    private void addRelaxation(Relax relax, int bit) {
        if (relax.population() < 1) {
            events.add(new TrajectoryEvent.AmplitudeDamping(relax.population(), bit));
        }
        double afterDamping = Math.sqrt(relax.population());
        if (relax.coherence() < afterDamping) {
            events.add(new TrajectoryEvent.Pauli((1 - relax.coherence() / afterDamping) / 2, 2, bit, bit));
        }
    }

    private int slot(Angle angle) {
        return slots.computeIfAbsent(angle, first -> slots.size());
    }
}
