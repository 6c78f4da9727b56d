package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * A plain state vector without noise, written from the gates' definitions. A reset leaves the old qubit aside and
 * continues on a new one, which is exact and costs one qubit.
 */
final class ReferenceSimulator {
    private static final double ROOT = Math.sqrt(0.5);

    private final Map<Integer, Integer> bitOfQubit = new HashMap<>();
    private double[] re = {1};
    private double[] im = {0};

    /** The probability of each outcome, indexed with bit 0 lowest. */
    static double[] probabilities(ParametrisedCircuit circuit, List<Double> values) {
        ReferenceSimulator state = new ReferenceSimulator();
        circuit.bind(values).operations().forEach(state::apply);
        List<Integer> measured = new ArrayList<>();
        circuit.measured().forEach(qubit -> measured.add(state.bit(qubit)));
        double[] probabilities = new double[1 << measured.size()];
        for (int index = 0; index < state.re.length; index++) {
            int outcome = 0;
            for (int bit = 0; bit < measured.size(); bit++) {
                outcome |= (index & measured.get(bit)) == 0 ? 0 : 1 << bit;
            }
            probabilities[outcome] += state.re[index] * state.re[index] + state.im[index] * state.im[index];
        }
        return probabilities;
    }

    private int bit(int qubit) {
        return bitOfQubit.computeIfAbsent(qubit, unused -> {
            re = Arrays.copyOf(re, 2 * re.length);
            im = Arrays.copyOf(im, 2 * im.length);
            return re.length / 2;
        });
    }

    private void apply(Operation operation) {
        double angle = operation.angle().constant();
        double cos = Math.cos(angle / 2);
        double sin = Math.sin(angle / 2);
        List<Integer> on = operation.qubits();
        switch (operation.gate()) {
            case H -> controlled(on, ROOT, 0, ROOT, 0, ROOT, 0, -ROOT, 0);
            case X, CX, MCX -> controlled(on, 0, 0, 1, 0, 1, 0, 0, 0);
            case SX -> controlled(on, 0.5, 0.5, 0.5, -0.5, 0.5, -0.5, 0.5, 0.5);
            case RY -> controlled(on, cos, 0, -sin, 0, sin, 0, cos, 0);
            case RZ -> controlled(on, cos, -sin, 0, 0, 0, 0, cos, sin);
            case P, CP -> controlled(on, 1, 0, 0, 0, 0, 0, Math.cos(angle), Math.sin(angle));
            case CZ -> controlled(on, 1, 0, 0, 0, 0, 0, -1, 0);
            case ECR -> {
                controlled(on.subList(0, 1), 1, 0, 0, 0, 0, 0, 0, 1);
                apply(Operation.of(Gate.SX, on.get(1)));
                apply(Operation.of(Gate.CX, on.get(0), on.get(1)));
                apply(Operation.of(Gate.X, on.get(0)));
            }
            case DELAY -> {}
            case RESET -> bitOfQubit.remove(on.get(0));
        }
    }

    /** Applies a matrix, given row by row as real and imaginary parts, to the last qubit where the others are 1. */
    private void controlled(List<Integer> qubits, double... m) {
        int all = 0;
        for (int qubit : qubits) {
            all |= bit(qubit);
        }
        int target = bit(qubits.get(qubits.size() - 1));
        for (int one = all; one < re.length; one = (one + 1) | all) {
            int zero = one ^ target;
            double zeroRe = re[zero];
            double zeroIm = im[zero];
            double oneRe = re[one];
            double oneIm = im[one];
            re[zero] = m[0] * zeroRe - m[1] * zeroIm + m[2] * oneRe - m[3] * oneIm;
            im[zero] = m[0] * zeroIm + m[1] * zeroRe + m[2] * oneIm + m[3] * oneRe;
            re[one] = m[4] * zeroRe - m[5] * zeroIm + m[6] * oneRe - m[7] * oneIm;
            im[one] = m[4] * zeroIm + m[5] * zeroRe + m[6] * oneIm + m[7] * oneRe;
        }
    }
}
