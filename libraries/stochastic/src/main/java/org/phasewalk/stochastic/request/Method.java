package org.phasewalk.stochastic.request;

/** How the characteristic function is measured. */
public sealed interface Method {
    /** The name in requests. */
    String label();

    /** Whether this is amplitude estimation, whose circuits apply the Grover operator and take no mitigation. */
    boolean amplifies();

    /** Whether a campaign runs in rounds, each planned from the counts of those before it. */
    boolean runsInRounds();

    /** Calls the visitor's method for this kind of method. */
    <R> R accept(Visitor<R> visitor);

    /**
     * An operation with a case for each kind of method, so that leaving one out does not compile. It gains a method with
     * every new kind, and is therefore not part of the stable API.
     */
    interface Visitor<R> {
        R pauli(Pauli method);

        R canonical(Canonical method);

        R iterative(Iterative method);
    }

    /** Sampling of the data qubit's X and Y. */
    record Pauli() implements Method {
        @Override
        public String label() {
            return "pauli";
        }

        @Override
        public boolean amplifies() {
            return false;
        }

        @Override
        public boolean runsInRounds() {
            return false;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pauli(this);
        }
    }

    /** Amplitude estimation by phase estimation. */
    record Canonical(int evaluationQubits) implements Method {
        @Override
        public String label() {
            return "canonical";
        }

        @Override
        public boolean amplifies() {
            return true;
        }

        @Override
        public boolean runsInRounds() {
            return false;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.canonical(this);
        }
    }

    /** Amplitude estimation in rounds, each of which chooses the next Grover power. */
    record Iterative() implements Method {
        @Override
        public String label() {
            return "iterative";
        }

        @Override
        public boolean amplifies() {
            return true;
        }

        @Override
        public boolean runsInRounds() {
            return true;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.iterative(this);
        }
    }
}
