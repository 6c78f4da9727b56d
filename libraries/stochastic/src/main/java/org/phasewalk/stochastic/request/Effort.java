package org.phasewalk.stochastic.request;

/** How hard to measure. */
public sealed interface Effort {
    double DEFAULT_CONFIDENCE = 0.95;

    /** The probability with which each interval covers its quantity. */
    double confidence();

    /** The same number of shots for every circuit. */
    record Shots(long perCircuit) implements Effort {
        @Override
        public double confidence() {
            return DEFAULT_CONFIDENCE;
        }
    }

    /** As many shots as bring every interval's half-width down to {@code error}. */
    record Accuracy(double error, double confidence) implements Effort {}
}
