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
    /** A flip or a phase on one of the bits that number a vector's lanes cannot use vectors. */
    private static final int LANE_BITS = Integer.bitCount(Kernels.LOW_BITS);

    /** How many instructions a sweep may pass over in its search for more. */
    private static final int LOOKAHEAD = 1024;

    private static final double SECONDS_PER_AMPLITUDE = 0.5e-9;

    /** In the seconds of {@link #cost}. */
    private static final double WORTH_A_WARM_UP = 0.1;

    private final EngineProgramBuilder program = new EngineProgramBuilder();
    private final int[] bitOfWire;
    private final Kernels kernels;
    private final int threads;

    /** The bits that the sweeps so far may have set. Every amplitude that has another bit is still zero. */
    private int reached;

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
        if (cost(circuit).seconds() > WORTH_A_WARM_UP) {
            KernelWarmUp.once(kernels);
        }
        int qubits = (int) usedWires(circuit).count();
        StateVectorEngine engine = new StateVectorEngine(layOut(circuit, instructions), kernels, threads);
        // What needs no parameter runs first, so that a checkpoint can save it for every binding.
        InstructionQueue queue = new InstructionQueue(instructions, engine.bitOfWire);
        boolean shared = EngineProgram.checkpointBytes((2L * Double.BYTES) << qubits) > 0;
        engine.add(
                queue.take(
                        next -> shared
                                && !(next instanceof Phase phase
                                        && !phase.angle().isConstant()),
                        instructions.size()),
                qubits);
        engine.add(queue.take(next -> true, 1), qubits);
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

    private void add(List<Instruction> instructions, int qubits) {
        if (qubits > BLOCK_BITS + 1) {
            inSweeps(new InstructionQueue(instructions, bitOfWire));
            return;
        }
        for (Instruction instruction : instructions) {
            BlockPass pass = pass(instruction, (1 << qubits) - 1);
            program.add((state, angles) -> pass.apply(state, 0, angles));
        }
    }

    /**
     * Groups the instructions into sweeps. Each takes all that can run with no more targets than a block has bits, however deep
     * into the circuit that leads. Phases and controls do not count, since they may be on bits outside the block.
     */
    private void inSweeps(InstructionQueue queue) {
        while (!queue.isEmpty()) {
            int[] own = {RUN_MASK};
            List<Instruction> sweep = queue.take(
                    next -> {
                        int wider = own[0] | queue.changedBit(next);
                        own[0] = Integer.bitCount(wider) <= BLOCK_BITS ? wider : own[0];
                        return own[0] == wider;
                    },
                    LOOKAHEAD);
            addSweep(sweep, own[0]);
        }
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
        reached |= needed;
        program.add(new CacheBlockedSweep(passes, own, reached & ~own, threads));
    }

    private BlockPass pass(Instruction instruction, int own) {
        return BlockPass.of(instruction, bitOfWire, own, program::slot, kernels);
    }
}
