package org.phasewalk.circuit.compiler;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;

/**
 * The observable that a circuit measures, propagated backwards through its gates with every parameter at zero, and up
 * to its sign. It is tracked exactly while it is a product of one Bloch axis for each qubit. When a gate entangles it
 * further, only the set of qubits involved is tracked.
 */
final class PropagatedObservable {
    private final Map<Integer, BlochAxis> axes = new HashMap<>();
    private final Set<Integer> involved = new HashSet<>();

    PropagatedObservable(List<Integer> measured) {
        measured.forEach(qubit -> axes.put(qubit, BlochAxis.Z));
    }

    boolean isExactOn(List<Integer> qubits) {
        return qubits.stream().noneMatch(involved::contains);
    }

    BlochAxis axis(int qubit) {
        return axes.getOrDefault(qubit, BlochAxis.NONE);
    }

    /** Propagates the observable from just after this gate to just before it. */
    void moveBefore(Operation operation) {
        int first = operation.qubit(0);
        if (operation.gate() == Gate.RESET) {
            axes.remove(first);
            involved.remove(first);
        } else if (!isExactOn(operation.qubits())) {
            involved.addAll(operation.qubits());
        } else {
            switch (operation.gate()) {
                case RZ -> axes.put(first, axis(first).aboutZ(-operation.angle().constant()));
                case SX -> axes.put(first, axis(first).beforeSx());
                case X -> axes.put(first, axis(first).beforeSx().beforeSx());
                case CX -> moveBeforeControlled(first, operation.qubit(1), BlochAxis.X);
                case CZ -> moveBeforeControlled(first, operation.qubit(1), BlochAxis.Z);
                case ECR -> moveBeforeEcr(first, operation.qubit(1));
                case DELAY -> {
                    // Without noise, waiting changes nothing.
                }
                default -> involved.addAll(operation.qubits());
            }
        }
    }

    private void moveBeforeEcr(int control, int target) {
        axes.put(control, axis(control).beforeSx().beforeSx());
        moveBeforeControlled(control, target, BlochAxis.X);
        axes.put(control, axis(control).aboutZ(-Math.PI / 2));
        axes.put(target, axis(target).beforeSx());
    }

    private void moveBeforeControlled(int control, int target, BlochAxis applied) {
        BlochAxis onControl = axis(control);
        BlochAxis onTarget = axis(target);
        if (onControl.commutesOrAnticommutesWith(BlochAxis.Z) && onTarget.commutesOrAnticommutesWith(applied)) {
            axes.put(control, onTarget.commutesWith(applied) ? onControl : onControl.times(BlochAxis.Z));
            axes.put(target, onControl.commutesWith(BlochAxis.Z) ? onTarget : onTarget.times(applied));
        } else {
            involved.add(control);
            involved.add(target);
        }
    }
}
