package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * What a circuit measures: without noise, the mean of its ±1 outcome is the real (X) or imaginary (Y) part of
 * E[exp(i(frequency·(S − origin) + shift))]. Mitigation circuits have no frequency, and a shift of 0 or π.
 *
 * @param folded whether each two-qubit gate runs three times
 */
public record Purpose(Kind kind, List<Double> frequency, double shift, Axis axis, boolean folded) {
    /** Why the circuit runs. */
    public enum Kind {
        /** An experiment at a frequency that the request names. */
        NAMED("experiment"),
        /** An experiment at a frequency that the planner chose for a series. */
        SERIES("experiment"),
        /** The experiment's gates at frequency zero, where the answer is known. */
        REFERENCE("reference"),
        /** The measured qubit alone, prepared in 0 (shift 0) or 1 (shift π). */
        READOUT("readout");

        private final String role;

        Kind(String role) {
            this.role = role;
        }
    }

    /** The Pauli operator measured on the data qubit. */
    public enum Axis {
        X,
        Y
    }

    public Purpose {
        frequency = List.copyOf(frequency);
    }

    /** How often one shot uses the process circuit or its inverse. */
    public int oracleCalls() {
        return kind == Kind.READOUT ? 0 : 1;
    }

    /** {@code experiment}, or the name of the mitigation that the circuit serves. */
    public String role() {
        return folded ? "zne" : kind.role;
    }
}
