package org.phasewalk.worker.ibmq.packing;

import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * The device that executions are packed for, and how they are sent to it.
 *
 * @param extraSecondsPerShot what its earlier charges have shown
 * @param sweeps whether the executions of one gate sequence may share a PUB
 */
public record PackingTerms(Calibration calibration, double extraSecondsPerShot, boolean sweeps) {
    /** The most bytes that a double takes as text. The next constant is the JSON around each circuit in a request. */
    private static final int BYTES_PER_NUMBER = 25;

    private static final int BYTES_PER_ITEM = 128;

    ExecutionLoad loadOf(String qasm, ParametrisedCircuit circuit, int shots) {
        double bound = maxBoundBytes(qasm, circuit) / ProviderJobLimits.MAX_BYTES;
        double row = ProviderJobLimits.sizeOfRow(circuit, shots);
        // A circuit that is too large for a request by itself is no smaller in a sweep.
        return new ExecutionLoad(
                1,
                sweeps && bound <= 1 ? row : Math.max(row, bound),
                shots * QpuTime.corrected(QpuTime.seconds(circuit, calibration, 1), extraSecondsPerShot));
    }

    /** The most that a circuit adds to a request once numbers are written into it. */
    static double maxBoundBytes(String qasm, ParametrisedCircuit circuit) {
        long numbers = circuit.operations().stream()
                .filter(operation -> !operation.angle().isConstant())
                .count();
        return (double) (qasm.length() + qasm.lines().count() + numbers * BYTES_PER_NUMBER + BYTES_PER_ITEM);
    }
}
