package org.phasewalk.stochastic.request;

/** How the characteristic function is measured. */
public sealed interface Method {
    /** The name in requests. */
    String label();

    /** Sampling of the data qubit's X and Y. */
    record Pauli() implements Method {
        @Override
        public String label() {
            return "pauli";
        }
    }

    /** Amplitude estimation by phase estimation. */
    record Canonical(int evaluationQubits) implements Method {
        @Override
        public String label() {
            return "canonical";
        }
    }

    /** Amplitude estimation in rounds, each of which chooses the next Grover power. */
    record Iterative() implements Method {
        @Override
        public String label() {
            return "iterative";
        }
    }
}
