package org.phasewalk.stochastic.amplitude.grover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Canonical amplitude estimation (Brassard, Høyer, Mosca and Tapp): controlled powers of the Grover operator, then an
 * inverse Fourier transform. With M outcomes, the number y that is read lies near ±Mω/2π + 1/4, modulo M.
 *
 * <p>Without the offset of 1/4, both eigenphases fall on an outcome together, as at amplitudes 0, 1/2 and 1. Near there
 * the counts cannot tell one side of the outcome from the other, and the error falls only as the fourth root of the
 * shots. With it, one eigenphase is midway between two outcomes whenever the other is on one.
 */
public final class PhaseEstimation {
    /** The shift of both eigenphases, in units of the spacing between outcomes. */
    public static final double OFFSET = 0.25;

    private PhaseEstimation() {}

    /** The evaluation qubits come after the oracle's, and y's lowest bit is bit 0. */
    public static ParametrisedCircuit circuit(Grover grover, int evaluationQubits) {
        ParametrisedCircuit oracle = grover.oracle();
        int first = oracle.qubits().last() + 1;
        List<Integer> bits =
                IntStream.range(first, first + evaluationQubits).boxed().toList();
        List<Operation> operations = new ArrayList<>(oracle.operations());
        // The highest power gives the lowest bit, so the transform needs no swaps and can begin before the other
        // powers.
        for (int bit = 0; bit < evaluationQubits; bit++) {
            int qubit = bits.get(bit);
            int power = 1 << (evaluationQubits - 1 - bit);
            double offset = Math.scalb(Math.PI * OFFSET, -bit);
            double sign = power == 1 ? Math.PI : 0;
            operations.add(Operation.of(Gate.H, qubit));
            List<Operation> step = grover.step(List.of(qubit));
            for (int applied = 0; applied < power; applied++) {
                operations.addAll(step);
            }
            operations.add(Operation.of(Gate.P, Angle.of(offset + sign), qubit));
            operations.addAll(inverseFourier(bits, bit));
        }
        return new ParametrisedCircuit(oracle.parameters(), operations, bits, false);
    }

    /** One bit's part of the transform: it takes the lower bits' share out of the phase, which leaves 0 or π. */
    private static List<Operation> inverseFourier(List<Integer> bits, int bit) {
        List<Operation> operations = new ArrayList<>();
        for (int lower = 0; lower < bit; lower++) {
            operations.add(
                    Operation.of(Gate.CP, Angle.of(-Math.scalb(Math.PI, lower - bit)), bits.get(lower), bits.get(bit)));
        }
        operations.add(Operation.of(Gate.H, bits.get(bit)));
        return operations;
    }

    /** How often the circuit applies the Grover operator. */
    public static int power(int evaluationQubits) {
        return (1 << evaluationQubits) - 1;
    }

    /** The gates of {@link #circuit}, counted without building them. */
    public static long gates(Grover grover, int evaluationQubits) {
        return grover.gates(power(evaluationQubits)) + evaluationQubits * (evaluationQubits + 5L) / 2;
    }
}
