package org.phasewalk.stochastic.encoding;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.process.Accumulated;
import org.phasewalk.stochastic.process.CircuitProcess;
import org.phasewalk.stochastic.process.Compound;
import org.phasewalk.stochastic.process.CreditPortfolio;
import org.phasewalk.stochastic.process.FinalStateTracking;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.GbmAverage;
import org.phasewalk.stochastic.process.GbmBarrier;
import org.phasewalk.stochastic.process.HiddenMarkov;
import org.phasewalk.stochastic.process.Independent;
import org.phasewalk.stochastic.process.Markov;
import org.phasewalk.stochastic.process.Mixture;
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
        return written(process, new ProcessCircuitBuilder(process.dimensions(), false));
    }

    /**
     * The same circuit with its index rotations as parameters, so that it can also run paths whose answers are known.
     *
     * @throws org.phasewalk.stochastic.input.InvalidRequestException if it has too many rotations
     */
    public static CheckEncoding checked(StochasticProcess process) {
        ProcessCircuitBuilder builder = new ProcessCircuitBuilder(process.dimensions(), true);
        return new CheckEncoding(written(process, builder), builder.draws());
    }

    /** Whether the process is made of draws that a check can make certain. Only a user's own circuit may not be. */
    public static boolean canBeChecked(StochasticProcess process) {
        if (process instanceof Mixture mixture) {
            return mixture.components().stream().allMatch(Encoder::canBeChecked);
        }
        return !(process instanceof CircuitProcess circuit)
                || ClassicalPreparation.of(circuit.preparation()).isPresent();
    }

    private static ParametrisedCircuit written(StochasticProcess process, ProcessCircuitBuilder builder) {
        return process.accept(new EncodingChoice(builder)).measured();
    }

    /** Says, for each kind of process, what its steps depend on and therefore which encoding writes its gates. */
    private record EncodingChoice(ProcessCircuitBuilder builder)
            implements StochasticProcess.Visitor<ProcessCircuitBuilder> {
        @Override
        public ProcessCircuitBuilder independent(Independent process) {
            HistoryEncoding.write(process.chain(), 0, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder markov(Markov process) {
            HistoryEncoding.write(process.chain(), process.order(), builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder stateDependent(StateDependent process) {
            CounterEncoding.write(process, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder gbm(Gbm process) {
            HistoryEncoding.write(process.chain(), 0, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder gbmAverage(GbmAverage process) {
            return process.sum().accept(this);
        }

        @Override
        public ProcessCircuitBuilder gbmBarrier(GbmBarrier process) {
            BarrierEncoding.write(process, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder accumulated(Accumulated process) {
            CounterEncoding.write(process, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder hiddenMarkov(HiddenMarkov process) {
            LatentStateEncoding.write(process.chain(), HiddenMarkov::isMove, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder finalStateTracking(FinalStateTracking process) {
            return process.tracked().accept(this);
        }

        @Override
        public ProcessCircuitBuilder mixture(Mixture process) {
            ConditionalEncoding.write(process, component -> component.accept(this), builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder creditPortfolio(CreditPortfolio process) {
            LatentStateEncoding.write(process.chain(), layer -> layer == 0, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder compound(Compound process) {
            ConditionalEncoding.write(process, builder);
            return builder;
        }

        @Override
        public ProcessCircuitBuilder circuit(CircuitProcess process) {
            PreparationEncoding.write(process, builder);
            return builder;
        }
    }
}
