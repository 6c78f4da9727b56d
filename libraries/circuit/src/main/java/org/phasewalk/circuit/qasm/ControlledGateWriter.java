package org.phasewalk.circuit.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.OperationPool;

/** Writes one-qubit unitaries and phases under any number of controls, in the gates of a {@link StatePreparation}. */
final class ControlledGateWriter {
    /** P(φ)·RY(θ)·P(λ), which is Qiskit's U gate. */
    record EulerAngles(double theta, double phi, double lambda) {
        static final EulerAngles X = new EulerAngles(Math.PI, 0, Math.PI);
        static final EulerAngles H = new EulerAngles(Math.PI / 2, 0, Math.PI);

        EulerAngles {
            // Adding zero turns -0.0 into 0.0, so that X and H are known however they were written.
            phi += 0.0;
        }

        EulerAngles inverse() {
            return equals(X) || equals(H) ? this : new EulerAngles(-theta, -lambda, -phi);
        }
    }

    private final List<Operation> operations = new ArrayList<>();
    private final OperationPool pool = new OperationPool();

    List<Operation> operations() {
        return operations;
    }

    void unitary(List<Integer> controls, int target, EulerAngles angles) {
        double theta = angles.theta();
        double phi = angles.phi();
        double lambda = angles.lambda();
        if (angles.equals(EulerAngles.X)) {
            flip(controls, target);
        } else if (theta == 0) {
            phase(joined(controls, target), phi + lambda);
        } else if (controls.isEmpty() && angles.equals(EulerAngles.H)) {
            operations.add(pool.share(Operation.of(Gate.H, target)));
        } else if (controls.isEmpty()) {
            turn(Gate.P, lambda, target);
            turn(Gate.RY, theta, target);
            turn(Gate.P, phi, target);
        } else {
            // The gates on the target cancel unless the two flips act (Barenco and others, lemma 5.1).
            turn(Gate.P, (lambda - phi) / 2, target);
            flip(controls, target);
            turn(Gate.P, -(lambda + phi) / 2, target);
            turn(Gate.RY, -theta / 2, target);
            flip(controls, target);
            turn(Gate.RY, theta / 2, target);
            turn(Gate.P, phi, target);
            phase(controls, (lambda + phi) / 2);
        }
    }

    /** Multiplies by exp(i·angle) where all the qubits are 1. With none, the phase is global and takes no gate. */
    void phase(List<Integer> qubits, double angle) {
        if (angle == 0 || qubits.isEmpty()) {
            return;
        }
        List<Integer> others = qubits.subList(0, qubits.size() - 1);
        int last = qubits.get(others.size());
        if (others.isEmpty()) {
            turn(Gate.P, angle, last);
        } else if (others.size() == 1) {
            operations.add(pool.share(
                    Math.abs(angle) == Math.PI
                            ? new Operation(Gate.CZ, qubits, Angle.ZERO)
                            : new Operation(Gate.CP, qubits, Angle.of(angle))));
        } else {
            // The product of two bits is half their sum, less half their parity.
            turn(Gate.P, angle / 2, last);
            flip(others, last);
            turn(Gate.P, -angle / 2, last);
            flip(others, last);
            phase(others, angle / 2);
        }
    }

    void flip(List<Integer> controls, int target) {
        Gate gate = Gate.controlledX(controls.size());
        operations.add(pool.share(new Operation(gate, joined(controls, target), Angle.ZERO)));
    }

    private void turn(Gate gate, double angle, int qubit) {
        if (angle != 0) {
            operations.add(pool.share(Operation.of(gate, Angle.of(angle), qubit)));
        }
    }

    private static List<Integer> joined(List<Integer> controls, int target) {
        return Stream.concat(controls.stream(), Stream.of(target)).toList();
    }
}
