package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** The reference for wide circuits without noise or resets: all amplitudes, gate by gate as written. */
final class PlainAmplitudes {
    private PlainAmplitudes() {}

    static double[] probabilities(ParametrisedCircuit circuit, List<Double> values) {
        List<Integer> qubits = new ArrayList<>(circuit.qubits());
        Complex[] state = new Complex[1 << qubits.size()];
        Arrays.setAll(state, index -> index == 0 ? Complex.ONE : Complex.ZERO);
        for (Operation operation : circuit.operations()) {
            PlainSimulator.factors(operation, values, (matrix, on) -> {
                int target = 1 << qubits.indexOf(on.get(on.size() - 1));
                int all = on.stream()
                        .mapToInt(qubit -> 1 << qubits.indexOf(qubit))
                        .sum();
                for (int one = 0; one < state.length; one++) {
                    if ((one & all) == all) {
                        Complex x = state[one - target];
                        Complex y = state[one];
                        state[one - target] = matrix[0][0].multiply(x).add(matrix[0][1].multiply(y));
                        state[one] = matrix[1][0].multiply(x).add(matrix[1][1].multiply(y));
                    }
                }
            });
        }
        int[] positions = circuit.measured().stream().mapToInt(qubits::indexOf).toArray();
        double[] probabilities = new double[1 << positions.length];
        for (int index = 0; index < state.length; index++) {
            int outcome = 0;
            for (int bit = 0; bit < positions.length; bit++) {
                outcome |= (index >> positions[bit] & 1) << bit;
            }
            probabilities[outcome] += state[index].norm();
        }
        return probabilities;
    }
}
