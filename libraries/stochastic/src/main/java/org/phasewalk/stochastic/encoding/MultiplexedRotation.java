package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;

/**
 * Rotates a fresh qubit by an angle that depends on m controls, with at most 2^m RY and 2^m − 1 CX gates (Möttönen and
 * others' uniformly controlled rotation). The last CX is saved because X·RY(π − θ)|0⟩ = RY(θ)|0⟩. Controls that make no
 * difference on the patterns that can occur are left out.
 */
final class MultiplexedRotation {
    /** Angles this close differ by rounding alone, as those of 2/3 and of 1 − 1/3 do. */
    private static final double ROUNDING = 4e-15;

    private MultiplexedRotation() {}

    /** The angle that gives a fresh qubit these odds of being 0 and 1. */
    static double angle(double zero, double one) {
        return 2 * Math.atan2(Math.sqrt(one), Math.sqrt(zero));
    }

    /** Takes the angle for each pattern that can occur, where bit k is the value of control k. */
    static void rotate(ProcessCircuitBuilder builder, List<Integer> controls, Map<Long, Double> angles, int target) {
        List<Integer> needed = new ArrayList<>(controls);
        Map<Long, Double> cases = angles;
        for (int control = controls.size() - 1; control >= 0; control--) {
            Optional<Map<Long, Double>> merged = without(control, cases);
            if (merged.isPresent()) {
                cases = merged.get();
                needed.remove(control);
            }
        }
        builder.reserve(Math.pow(2, needed.size()));
        boolean variable =
                builder.hasVariableRotations() && !cases.values().stream().allMatch(MultiplexedRotation::isCertain);
        int firstGate = builder.gates();
        double[] table = spectrum(needed.size(), cases);
        int applied = 0;
        for (int position = 0; position < table.length; position++) {
            int subset = WalshTransform.subset(position);
            if (variable || table.length <= 2 || Math.abs(table[subset]) > ROUNDING / table.length) {
                WalshTransform.addParity(builder, needed, applied ^ subset, target);
                builder.rotate(variable ? builder.freshRotation() : Angle.of(table[subset]), target);
                applied = subset;
            }
        }
        WalshTransform.addParity(builder, needed, applied ^ (table.length / 2), target);
        if (variable) {
            builder.record(new Draw(needed, cases, target, firstGate, builder.gates() - firstGate));
        }
    }

    /** The values of a variable rotation's parameters that give these angles, in the order of its gates. */
    static List<Double> halfTurns(int controls, Map<Long, Double> angles) {
        double[] table = spectrum(controls, angles);
        return IntStream.range(0, table.length)
                .mapToObj(position -> table[WalshTransform.subset(position)] / Math.PI)
                .toList();
    }

    /** The angle of the RY gate that goes with each subset of the controls. */
    private static double[] spectrum(int controls, Map<Long, Double> angles) {
        double[] table = new double[1 << controls];
        int top = table.length / 2;
        angles.forEach((pattern, angle) -> table[pattern.intValue()] = (pattern & top) == 0 ? angle : Math.PI - angle);
        WalshTransform.transform(table);
        return table;
    }

    private static boolean isCertain(double angle) {
        return angle == 0 || angle == Math.PI;
    }

    /** The same angles keyed without one control; empty if the angle depends on that control. */
    private static Optional<Map<Long, Double>> without(int control, Map<Long, Double> angles) {
        Map<Long, Double> merged = new HashMap<>();
        for (Map.Entry<Long, Double> entry : angles.entrySet()) {
            long below = entry.getKey() & ((1L << control) - 1);
            Double other = merged.putIfAbsent(entry.getKey() >> (control + 1) << control | below, entry.getValue());
            if (other != null && Math.abs(other - entry.getValue()) > ROUNDING) {
                return Optional.empty();
            }
        }
        return Optional.of(merged);
    }
}
