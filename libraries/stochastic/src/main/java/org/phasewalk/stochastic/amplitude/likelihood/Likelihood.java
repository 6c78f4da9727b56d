package org.phasewalk.stochastic.amplitude.likelihood;

import org.phasewalk.circuit.shots.Counts;

/** The counts of every circuit that measures one mean. Their likelihood is the same however the circuits were chosen. */
public sealed interface Likelihood permits PowerLikelihood, PhaseLikelihood {
    /**
     * An empty likelihood for phase estimation with so many evaluation qubits or, if there are none, for Grover powers.
     */
    static Likelihood of(int evaluationQubits) {
        return evaluationQubits == 0 ? new PowerLikelihood() : new PhaseLikelihood(evaluationQubits);
    }

    /** Adds the counts of a circuit that applies the Grover operator so often. */
    void add(int power, Counts counts);

    /** The Pauli shots that would be about as precise at worst. It follows from the circuits and their shots alone. */
    double worth();

    /**
     * The maximum-likelihood estimate of the mean, which needs at least one shot.
     *
     * @param z the normal quantile of the confidence wanted
     * @param noisy whether a device may have lost part of the signal; how much is then fitted too
     */
    MeanEstimate estimate(double z, boolean noisy);
}
