package org.phasewalk.stochastic.encoding;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.Independent;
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
        return process.accept(new EncodingChoice(new ProcessCircuitBuilder(process.dimensions(), false)));
    }

    /**
     * The same circuit with its index rotations as parameters, so that it can also run paths whose answers are known.
     *
     * @throws org.phasewalk.stochastic.input.InvalidRequestException if it has too many rotations
     */
    public static CheckEncoding checked(StochasticProcess process) {
        ProcessCircuitBuilder builder = new ProcessCircuitBuilder(process.dimensions(), true);
        return new CheckEncoding(process.accept(new EncodingChoice(builder)), builder.draws());
    }

    /** Says, for each kind of process, what its steps depend on and therefore which encoding writes its gates. */
    private record EncodingChoice(ProcessCircuitBuilder builder)
            implements StochasticProcess.Visitor<ParametrisedCircuit> {
        @Override
        public ParametrisedCircuit independent(Independent process) {
            return byHistory(process, 0);
        }

        @Override
        public ParametrisedCircuit markov(Markov process) {
            return byHistory(process, process.order());
        }

        @Override
        public ParametrisedCircuit stateDependent(StateDependent process) {
            CounterEncoding.write(process, builder);
            return builder.measured();
        }

        @Override
        public ParametrisedCircuit gbm(Gbm process) {
            return byHistory(process, 0);
        }

        /** Encodes a process whose steps depend on nothing but the last {@code order} outcomes. */
        private ParametrisedCircuit byHistory(StochasticProcess process, int order) {
            HistoryEncoding.write(process.chain(), order, builder);
            return builder.measured();
        }
    }
}
