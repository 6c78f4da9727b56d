package org.phasewalk.circuit.device.internal;

import java.util.Arrays;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** How much goes into one provider job. The planner counts by these figures, and the hardware worker packs by them. */
public final class ProviderJobLimits {
    /** IBM charges about two seconds for a job besides its shots, and rounds the sum up to whole seconds. */
    public static final double OVERHEAD_SECONDS = 2;

    public static final double ROUNDING_SECONDS = 0.5;

    public static final long MAX_SHOTS = 10_000_000;
    public static final int MAX_EXECUTIONS = 5000;

    /** IBM's limit on a job's QPU time. A job is filled to half of it, which leaves room for a slow device. */
    public static final int MAX_SECONDS = 10_800;

    /** The size of a request, which is kept far below IBM's limit of 50 MB so that it fits the heap. */
    public static final double MAX_BYTES = 16_000_000;

    /** The most shots of one sweep, whose result has to be in the heap whole. */
    public static final int SHOTS_PER_SWEEP = 1 << 18;

    /** Half of the control instructions that IBM allows one qubit in a job. */
    private static final double MAX_INSTRUCTIONS = 13.4e6;

    /** The control instructions of a qubit's initialisation and measurement. */
    private static final int INSTRUCTIONS_PER_SHOT = 60;

    /** The measured bits of all a job's executions, since the counts of every tile are in the heap together. */
    private static final double MAX_BITS = 150_000;

    private static final int BYTES_PER_OPERATION = 50;
    private static final int BYTES_PER_NUMBER = 25;

    private ProviderJobLimits() {}

    /** The share of a provider job's bytes, control memory or bits, whichever is most, that one row of a sweep takes. */
    public static double sizeOfRow(ParametrisedCircuit circuit, int shots) {
        double text = (double) BYTES_PER_OPERATION
                * circuit.operations().size()
                * Math.min(1, (double) shots / SHOTS_PER_SWEEP);
        double bytes = text + BYTES_PER_NUMBER * (circuit.parameters().size() + 1);
        return Math.max(
                Math.max(bytes / MAX_BYTES, instructions(circuit) / MAX_INSTRUCTIONS),
                circuit.measured().size() / MAX_BITS);
    }

    /** The control instructions of the busiest qubit, by the table in IBM's guide to job limits. */
    private static double instructions(ParametrisedCircuit circuit) {
        int[] byQubit = new int[circuit.qubits().last() + 1];
        for (Operation operation : circuit.operations()) {
            int weight = switch (operation.gate()) {
                case RZ, DELAY -> 1;
                case RESET -> 17;
                default -> operation.qubits().size() == 1 ? 2 : 5;
            };
            operation.qubits().forEach(qubit -> byQubit[qubit] += weight);
        }
        return INSTRUCTIONS_PER_SHOT + Arrays.stream(byQubit).max().orElse(0);
    }
}
