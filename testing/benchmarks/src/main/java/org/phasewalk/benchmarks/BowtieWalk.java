package org.phasewalk.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * The paper's walk in native gates on a five-qubit bow-tie, routed plainly with 17 CX. The compiler needs fewer, but
 * the figures that this benchmark is compared with are for a circuit of this size.
 */
final class BowtieWalk {
    private static final int DATA = 2;
    private static final int[] INDEX = {0, 1, 3, 4};
    private static final double[] REPEATS_FIRST = {1 / 2.0, 2 / 3.0, 5 / 6.0, 1};
    private static final Angle FREQUENCY = Angle.parameter(0);

    private final List<Operation> operations = new ArrayList<>();

    private BowtieWalk() {}

    static ParametrisedCircuit circuit() {
        BowtieWalk walk = new BowtieWalk();
        walk.hadamard();
        for (int step = 0; step < INDEX.length; step++) {
            walk.draw(step);
            walk.rz(FREQUENCY, INDEX[step]);
            walk.cx(INDEX[step], DATA);
            walk.rz(FREQUENCY.times(-1), DATA);
            walk.cx(INDEX[step], DATA);
        }
        walk.rz(Angle.parameter(1), DATA);
        walk.hadamard();
        return new ParametrisedCircuit(List.of("v1", "shift"), walk.operations, List.of(DATA), true);
    }

    private void draw(int step) {
        ry(Math.PI / 2, INDEX[step]);
        if (step == 2) {
            swap(INDEX[1], DATA);
            cx(DATA, INDEX[2]);
            swap(INDEX[1], DATA);
        } else if (step > 0) {
            cx(INDEX[step - 1], INDEX[step]);
        }
        ry(2 * Math.acos(Math.sqrt(REPEATS_FIRST[step])) - Math.PI / 2, INDEX[step]);
    }

    private void hadamard() {
        rz(Angle.of(Math.PI / 2), DATA);
        operations.add(Operation.of(Gate.SX, DATA));
        rz(Angle.of(Math.PI / 2), DATA);
    }

    private void ry(double angle, int qubit) {
        operations.add(Operation.of(Gate.SX, qubit));
        rz(Angle.of(angle + Math.PI), qubit);
        operations.add(Operation.of(Gate.SX, qubit));
        rz(Angle.of(Math.PI), qubit);
    }

    private void swap(int first, int second) {
        cx(first, second);
        cx(second, first);
        cx(first, second);
    }

    private void rz(Angle angle, int qubit) {
        operations.add(Operation.of(Gate.RZ, angle, qubit));
    }

    private void cx(int control, int target) {
        operations.add(Operation.of(Gate.CX, control, target));
    }
}
