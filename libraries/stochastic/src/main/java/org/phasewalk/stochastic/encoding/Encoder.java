package org.phasewalk.stochastic.encoding;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.process.Markov;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.StochasticProcess;

/**
 * Encodes a process as a circuit. Qubit 0, the data qubit, gathers the phase v·(S − origin) of every path at once. Each
 * step draws its outcome on fresh index qubits, which are left alone once no later step depends on them.
 */
public final class Encoder {
    private Encoder() {}

    /**
     * The circuit with the parameters (v1…vd, shift) whose outcome, +1 for bit 0 and −1 for bit 1, has the mean
     * Re E[exp(i(v·(S − origin) + shift))]. It holds no reset, so it can also be inverted.
     */
    public static ParametrisedCircuit pauli(StochasticProcess process) {
        Draft draft = new Draft(process.dimensions());
        if (process instanceof StateDependent dependent) {
            CounterEncoding.write(dependent, draft);
        } else {
            HistoryEncoding.write(process.chain(), process instanceof Markov markov ? markov.order() : 0, draft);
        }
        return draft.measured();
    }
}
