package org.phasewalk.stochastic.amplitude;

/**
 * How a circuit amplifies the mean that it measures. This is part of a stored format.
 *
 * @param power how often it applies the Grover operator, with or without a control
 * @param evaluationQubits the bits that phase estimation reads, or zero where the data qubit is read
 * @param information the Fisher information at which the mean's rounds end, or zero where there are none
 */
public record Amplification(int power, int evaluationQubits, long information) {
    /** How often one shot uses the process circuit or its inverse. */
    public int oracleCalls() {
        return 2 * power + 1;
    }
}
