package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/** Multiplies constant one-wire gates into the rotation that comes before or after them on their wire. */
public final class GateFusion {
    private final List<@Nullable Instruction> fused = new ArrayList<>();
    /** For each wire, where in {@link #fused} its latest instruction is, or −1. */
    private final int[] latest;

    private GateFusion(int wires) {
        latest = new int[wires];
        Arrays.fill(latest, -1);
    }

    /** The instructions of a circuit without noise, fused. */
    public static List<Instruction> of(WiredCircuit circuit) {
        GateFusion fusion = new GateFusion(circuit.wires());
        circuit.instructions().forEach(fusion::add);
        List<Instruction> instructions = new ArrayList<>();
        for (Instruction instruction : fusion.fused) {
            if (instruction != null) {
                instructions.add(instruction);
            }
        }
        return instructions;
    }

    private void add(Instruction instruction) {
        int wire = instruction.target();
        Instruction previous = latest[wire] < 0 ? null : fused.get(latest[wire]);
        double[] single = singleMatrix(instruction);
        if (single != null && previous instanceof Rotation rotation && rotation.target() == wire) {
            fused.set(latest[wire], new Rotation(rotation.wires(), products(single, rotation.matrices())));
            return;
        }
        Instruction next = instruction;
        double[] before = previous == null ? null : singleMatrix(previous);
        if (before != null && instruction instanceof Rotation rotation) {
            fused.set(latest[wire], null);
            next = new Rotation(rotation.wires(), products(rotation.matrices(), before));
        }
        for (int used : next.wires()) {
            latest[used] = fused.size();
        }
        fused.add(next);
    }

    private static double @Nullable [] singleMatrix(Instruction instruction) {
        if (instruction.wires().length > 1) {
            return null;
        }
        if (instruction instanceof Rotation rotation) {
            return rotation.matrices();
        }
        if (instruction instanceof Phase phase && phase.angle().isConstant()) {
            double angle = phase.angle().constant();
            return GateMatrices.phase(Math.cos(angle), Math.sin(angle));
        }
        return instruction instanceof Flip ? GateMatrices.X : null;
    }

    /** Multiplies two tables of matrices entry by entry. One table must hold a single matrix, which is used for all. */
    private static double[] products(double[] later, double[] earlier) {
        double[] products = new double[Math.max(later.length, earlier.length)];
        for (int at = 0; at < products.length; at += GateMatrices.LENGTH) {
            System.arraycopy(earlier, at % earlier.length, products, at, GateMatrices.LENGTH);
            GateMatrices.multiply(later, at % later.length, products, at);
        }
        return products;
    }
}
