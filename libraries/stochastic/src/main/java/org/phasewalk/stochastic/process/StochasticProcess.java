package org.phasewalk.stochastic.process;

import java.util.List;

/** A start and a sequence of random increments, whose sum is the subject of every quantity. */
public sealed interface StochasticProcess
        permits Accumulated,
                CircuitProcess,
                Compound,
                CreditPortfolio,
                FinalStateTracking,
                Gbm,
                GbmAverage,
                GbmBarrier,
                HiddenMarkov,
                Independent,
                Markov,
                Mixture,
                StateDependent {
    Chain chain();

    /** Calls the visitor's method for this kind of process. */
    <R> R accept(Visitor<R> visitor);

    /**
     * An operation with a case for each kind of process, so that leaving one out does not compile. It gains a method with
     * every new kind, and is therefore not part of the stable API.
     */
    interface Visitor<R> {
        R independent(Independent process);

        R markov(Markov process);

        R stateDependent(StateDependent process);

        R gbm(Gbm process);

        R gbmAverage(GbmAverage process);

        R gbmBarrier(GbmBarrier process);

        R accumulated(Accumulated process);

        R hiddenMarkov(HiddenMarkov process);

        R finalStateTracking(FinalStateTracking process);

        R mixture(Mixture process);

        R creditPortfolio(CreditPortfolio process);

        R compound(Compound process);

        R circuit(CircuitProcess process);
    }

    default int steps() {
        return chain().steps().size();
    }

    /** How many coordinates the circuits add up, which is the length of a frequency. */
    default int dimensions() {
        return origin().size();
    }

    /** How many of those, from the first, are the sum that a request asks about. */
    default int sumDimensions() {
        return dimensions();
    }

    /** A rough measure of the memory that the process and its gates take, in branches of a chain. */
    default long size() {
        return chain().branches();
    }

    /**
     * A classical shift that is taken out of the sum, so that angles stay accurate however large the start: the start
     * plus the middle of each step's values.
     */
    default List<Double> origin() {
        return chain().origin();
    }

    /** The whole sum at an offset from the origin, less the rounding that would put 0.1 + 0.2 beyond 0.3. */
    default double[] sumAt(double... offset) {
        return Chain.sumAt(origin(), offset);
    }
}
