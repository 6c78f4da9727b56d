package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.simulator.kernel.BitMasks;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/**
 * Multiplies constant gates on one target into one {@link Rotation}. A CX or a controlled phase joins the rotations beside it,
 * since a table of two matrices takes no more arithmetic than one matrix.
 */
public final class GateFusion {
    /** More controls would leave a pass too few amplitudes for each matrix. */
    private static final int MAX_MERGED_CONTROLS = 2;

    private final List<@Nullable Instruction> fused = new ArrayList<>();

    /** For each wire, where in {@link #fused} its latest instruction is, or −1. */
    private final int[] latest;

    /** Likewise, for the latest that may change the wire's value. */
    private final int[] latestMixing;

    private GateFusion(int wires) {
        latest = new int[wires];
        Arrays.fill(latest, -1);
        latestMixing = latest.clone();
    }

    /** The instructions of a circuit without noise, fused. */
    public static List<Instruction> of(WiredCircuit circuit) {
        GateFusion fusion = new GateFusion(circuit.wires());
        circuit.instructions().forEach(fusion::add);
        return fusion.fused.stream().filter(Objects::nonNull).toList();
    }

    private void add(Instruction instruction) {
        int[] wires = instruction.wires();
        // A phase is the same whichever of its wires is called the target.
        for (int which = wires.length - 1; which >= (instruction instanceof Phase ? 0 : wires.length - 1); which--) {
            if (merged(instruction, wires[which])) {
                return;
            }
        }
        append(instruction);
    }

    /** Joins an instruction to the latest one on its target, if that is possible and saves a pass. */
    private boolean merged(Instruction instruction, int target) {
        int position = latest[target];
        Instruction previous = position < 0 ? null : fused.get(position);
        boolean single = instruction.wires().length == 1;
        if (previous == null
                || !(previous instanceof Rotation
                        || instruction instanceof Rotation
                        || (single && previous.wires().length == 1))) {
            return false;
        }
        Rotation earlier = asRotation(previous, target);
        Rotation later = asRotation(instruction, target);
        if (earlier == null || later == null) {
            return false;
        }
        if (single) {
            fused.set(position, product(later, earlier));
            latestMixing[target] = position;
            return true;
        }
        // The earlier rotation moves up to the later one, so nothing may have changed its controls in between.
        int[] controls = controls(earlier, later);
        if (controls.length > Math.max(MAX_MERGED_CONTROLS, Math.max(earlier.wires().length, later.wires().length) - 1)
                || Arrays.stream(earlier.wires()).anyMatch(wire -> latestMixing[wire] > position)) {
            return false;
        }
        fused.set(position, null);
        append(product(later, earlier));
        return true;
    }

    private void append(Instruction instruction) {
        for (int wire : instruction.wires()) {
            latest[wire] = fused.size();
        }
        if (!(instruction instanceof Phase)) {
            latestMixing[instruction.target()] = fused.size();
        }
        fused.add(instruction);
    }

    /** Null for an instruction that has another target, a parameter or many controls. */
    private static @Nullable Rotation asRotation(Instruction instruction, int target) {
        if (instruction instanceof Rotation rotation) {
            return rotation.target() == target ? rotation : null;
        }
        int[] wires = instruction.wires();
        double[] matrix = instruction instanceof Phase phase && phase.angle().isConstant()
                ? GateMatrices.phase(
                        Math.cos(phase.angle().constant()),
                        Math.sin(phase.angle().constant()))
                : instruction instanceof Flip && instruction.target() == target ? GateMatrices.X : null;
        if (matrix == null || wires.length > 2) {
            return null;
        }
        return wires.length == 1
                ? new Rotation(wires, matrix)
                : new Rotation(
                        new int[] {wires[0] == target ? wires[1] : wires[0], target},
                        DoubleStream.concat(Arrays.stream(GateMatrices.phase(1, 0)), Arrays.stream(matrix))
                                .toArray());
    }

    private static int[] controls(Rotation one, Rotation other) {
        return IntStream.concat(Arrays.stream(one.wires()), Arrays.stream(other.wires()))
                .filter(wire -> wire != one.target())
                .distinct()
                .toArray();
    }

    private static Rotation product(Rotation later, Rotation earlier) {
        int[] controls = controls(earlier, later);
        int[] ofEarlier = bitsOf(earlier, controls);
        int[] ofLater = bitsOf(later, controls);
        double[] products = new double[GateMatrices.LENGTH << controls.length];
        for (int value = 0; value < 1 << controls.length; value++) {
            int at = value * GateMatrices.LENGTH;
            System.arraycopy(
                    earlier.matrices(),
                    BitMasks.collect(value, ofEarlier) * GateMatrices.LENGTH,
                    products,
                    at,
                    GateMatrices.LENGTH);
            GateMatrices.multiply(
                    later.matrices(), BitMasks.collect(value, ofLater) * GateMatrices.LENGTH, products, at);
        }
        int[] wires = Arrays.copyOf(controls, controls.length + 1);
        wires[controls.length] = earlier.target();
        return new Rotation(wires, products);
    }

    /** For each of a rotation's controls, its bit in a value of these wires. */
    private static int[] bitsOf(Rotation rotation, int[] wires) {
        return Arrays.stream(rotation.wires(), 0, rotation.wires().length - 1)
                .map(control -> IntStream.range(0, wires.length)
                        .map(position -> wires[position] == control ? 1 << position : 0)
                        .sum())
                .toArray();
    }
}
