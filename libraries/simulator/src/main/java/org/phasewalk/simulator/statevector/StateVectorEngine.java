package org.phasewalk.simulator.statevector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.program.EngineProgramBuilder;
import org.phasewalk.simulator.wiring.GateFusion;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;
import org.phasewalk.simulator.wiring.WiredCircuit;

/** The exact engine for ideal circuits that keep most of their wires live: 2^n amplitudes for n wires. */
public final class StateVectorEngine {
    /** A block of 2^14 amplitudes takes 256 kB, which stays in a core's own cache. */
    private static final int BLOCK_BITS = 14;
    /** Every block has the lowest bits, so that it is copied in runs of at least 1 kB. */
    private static final int RUN_MASK = (1 << 7) - 1;
    /** A gate on one of the bits that number a vector's lanes cannot use vectors. */
    private static final int LANE_BITS = 3;

    private static final double SECONDS_PER_AMPLITUDE = 0.5e-9;

    private final EngineProgramBuilder program = new EngineProgramBuilder();
    private final int[] bitOfWire;
    private final Kernels kernels;
    private final int threads;

    private StateVectorEngine(int[] bitOfWire, Kernels kernels, int threads) {
        this.bitOfWire = bitOfWire;
        this.kernels = kernels;
        this.threads = threads;
    }

    public static EngineCost cost(WiredCircuit circuit) {
        int qubits = (int) usedWires(circuit).count();
        double passes = 4;
        for (Instruction instruction : circuit.instructions()) {
            passes += instruction instanceof Rotation ? 1 : Math.scalb(1.0, -instruction.wires().length);
        }
        return new EngineCost(
                qubits, Math.scalb(2.0 * Double.BYTES, qubits), Math.scalb(passes * SECONDS_PER_AMPLITUDE, qubits));
    }

    /** Compiles a circuit, which must have no gate noise. */
    public static EngineProgram compile(WiredCircuit circuit, Kernels kernels, int threads) {
        List<Instruction> instructions = GateFusion.of(circuit);
        int qubits = (int) usedWires(circuit).count();
        StateVectorEngine engine = new StateVectorEngine(layOut(circuit, instructions), kernels, threads);
        if (qubits > BLOCK_BITS + 1) {
            engine.inSweeps(instructions);
        } else {
            for (Instruction instruction : instructions) {
                BlockPass pass = engine.pass(instruction, (1 << qubits) - 1);
                engine.program.add((state, angles) -> pass.apply(state, 0, angles));
            }
        }
        int[] measured = Arrays.stream(circuit.measured())
                .map(wire -> engine.bitOfWire[wire])
                .toArray();
        return engine.program.build(2 << qubits, state -> MarginalProbabilities.of(state, measured));
    }

    private static IntStream usedWires(WiredCircuit circuit) {
        return IntStream.range(0, circuit.wires()).filter(circuit::isUsed);
    }

    /**
     * Gives each wire its bit of the index. The least used wires get the lowest bits, which number a vector's lanes.
     * The most used get the next ones, which every block has.
     */
    private static int[] layOut(WiredCircuit circuit, List<Instruction> instructions) {
        int[] uses = new int[circuit.wires()];
        for (Instruction instruction : instructions) {
            for (int wire : instruction.wires()) {
                uses[wire]++;
            }
        }
        List<Integer> order = new ArrayList<>(usedWires(circuit).boxed().toList());
        order.sort(Comparator.comparingInt(wire -> uses[wire]));
        Collections.reverse(order.subList(Math.min(LANE_BITS, order.size()), order.size()));
        int[] bitOfWire = new int[circuit.wires()];
        for (int position = 0; position < order.size(); position++) {
            bitOfWire[order.get(position)] = 1 << position;
        }
        return bitOfWire;
    }

    /**
     * Groups the instructions into sweeps. A sweep ends when its targets would need more bits than a block has. Phases
     * and controls do not count, since they may be on bits outside the block.
     */
    private void inSweeps(List<Instruction> instructions) {
        int from = 0;
        int own = RUN_MASK;
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            int target = instruction instanceof Phase ? 0 : bitOfWire[instruction.target()];
            if (Integer.bitCount(own | target) > BLOCK_BITS) {
                addSweep(instructions.subList(from, position), own);
                from = position;
                own = RUN_MASK;
            }
            own |= target;
        }
        addSweep(instructions.subList(from, instructions.size()), own);
    }

    private void addSweep(List<Instruction> instructions, int needed) {
        int own = needed;
        while (Integer.bitCount(own) < BLOCK_BITS) {
            own |= own + 1;
        }
        List<BlockPass> passes = new ArrayList<>();
        for (Instruction instruction : instructions) {
            passes.add(pass(instruction, own));
        }
        program.add(new CacheBlockedSweep(passes, own, threads));
    }

    private BlockPass pass(Instruction instruction, int own) {
        return BlockPass.of(instruction, bitOfWire, own, program::slot, kernels);
    }
}
