package org.phasewalk.orchestrator.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored parametrised circuit.
 *
 * @param calibration what it was compiled for; null on the ideal simulator
 */
public record CompiledCircuit(
        int compilation, int position, @Nullable String calibration, List<Integer> qubits, String qasm) {}
