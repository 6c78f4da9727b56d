package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.StatePreparation;
import org.phasewalk.stochastic.process.internal.TargetMatrix;

/**
 * Restates a user's circuit as random draws and classical logic, which a check can make certain. That is possible if each
 * qubit is rotated only before it first steers another. Otherwise its paths interfere, and a check on one path could not see
 * the dephasing that spoils that.
 */
final class ClassicalPreparation {
    private static final int MAX_CONTROLS = 9;

    /** A probability below this is what rounding has left of zero. */
    private static final double RESIDUE = 1e-28;

    /**
     * A draw or a flip of one qubit.
     *
     * @param angles for a draw, the angle for each pattern of the controls; empty for a flip where they are all 1
     */
    record Stage(List<Integer> controls, int target, Map<Long, Double> angles) {}

    /** A qubit that has steered no other yet, with its two amplitudes for each pattern of the qubits that steer it. */
    private static final class OpenQubit {
        final List<Integer> controls = new ArrayList<>();
        final List<Operation> gates = new ArrayList<>();
        final List<Complex[]> amplitudes =
                new ArrayList<>(List.<Complex[]>of(new Complex[] {Complex.ONE, Complex.ZERO}));

        /** Returns false if the table would grow too large. */
        boolean apply(Operation gate, List<Integer> gateControls) {
            int mask = 0;
            for (int control : gateControls) {
                if (!controls.contains(control)) {
                    if (controls.size() == MAX_CONTROLS) {
                        return false;
                    }
                    controls.add(control);
                    amplitudes.addAll(List.copyOf(amplitudes));
                }
                mask |= 1 << controls.indexOf(control);
            }
            TargetMatrix matrix = TargetMatrix.of(gate);
            for (int pattern = 0; pattern < amplitudes.size(); pattern++) {
                if ((pattern & mask) == mask) {
                    amplitudes.set(pattern, matrix.times(amplitudes.get(pattern)));
                }
            }
            gates.add(gate);
            return true;
        }

        double angle(int pattern) {
            double[] chances = Arrays.stream(amplitudes.get(pattern))
                    .mapToDouble(amplitude -> Math.pow(amplitude.norm(), 2))
                    .map(chance -> chance < RESIDUE ? 0 : chance)
                    .toArray();
            return MultiplexedRotation.angle(chances[0], chances[1]);
        }
    }

    private final List<Stage> stages = new ArrayList<>();
    private final Map<Integer, OpenQubit> open = new TreeMap<>();
    private final Set<Integer> settled = new HashSet<>();
    private boolean possible = true;

    private ClassicalPreparation() {}

    /** Stages that give the qubits the same distribution; empty if there are none, or they would take many more gates. */
    static Optional<List<Stage>> of(StatePreparation preparation) {
        ClassicalPreparation restated = new ClassicalPreparation();
        preparation.operations().stream().takeWhile(gate -> restated.possible).forEachOrdered(restated::add);
        List.copyOf(restated.open.keySet()).forEach(restated::settle);
        return restated.possible ? Optional.of(restated.stages) : Optional.empty();
    }

    private void add(Operation gate) {
        List<Integer> controls = new ArrayList<>(gate.qubits());
        int target = controls.remove(controls.size() - 1);
        TargetMatrix matrix = TargetMatrix.of(gate);
        if (matrix.isDiagonal()) {
            addPhase(gate);
        } else if (!settled.contains(target)) {
            controls.forEach(this::settle);
            possible &= open.computeIfAbsent(target, fresh -> new OpenQubit()).apply(gate, controls);
        } else if (matrix.isFlip()) {
            controls.forEach(this::settle);
            List.copyOf(open.keySet()).stream()
                    .filter(qubit ->
                            Objects.requireNonNull(open.get(qubit)).controls.contains(target))
                    .forEach(this::settle);
            stages.add(new Stage(controls, target, Map.of()));
        } else {
            possible = false;
        }
    }

    /** A phase matters only to a qubit that may still be rotated, and not at all if one of its qubits is still 0. */
    private void addPhase(Operation gate) {
        if (gate.qubits().stream().allMatch(qubit -> open.containsKey(qubit) || settled.contains(qubit))) {
            gate.qubits().stream()
                    .filter(open::containsKey)
                    .reduce((first, last) -> last)
                    .ifPresent(target -> {
                        List<Integer> controls = gate.qubits().stream()
                                .filter(qubit -> !qubit.equals(target))
                                .toList();
                        controls.forEach(this::settle);
                        possible &= Objects.requireNonNull(open.get(target)).apply(gate, controls);
                    });
        }
    }

    private void settle(int target) {
        settled.add(target);
        OpenQubit qubit = open.remove(target);
        if (qubit == null) {
            return;
        }
        List<Operation> turns = qubit.gates.stream()
                .filter(gate -> !TargetMatrix.of(gate).isDiagonal())
                .toList();
        if (turns.stream().allMatch(gate -> TargetMatrix.of(gate).isFlip())) {
            turns.forEach(gate ->
                    stages.add(new Stage(gate.qubits().subList(0, gate.qubits().size() - 1), target, Map.of())));
            return;
        }
        possible &= qubit.amplitudes.size()
                <= 2
                        * qubit.gates.stream()
                                .mapToInt(gate -> 1
                                        << Math.min(MAX_CONTROLS, gate.qubits().size() - 1))
                                .sum();
        stages.add(new Stage(
                qubit.controls,
                target,
                IntStream.range(0, qubit.amplitudes.size())
                        .boxed()
                        .collect(Collectors.toMap(Integer::longValue, qubit::angle))));
    }
}
