package org.phasewalk.stochastic.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.amplitude.Amplification;

/**
 * What a circuit measures: without noise, the mean of its ±1 outcome is the real (X) or imaginary (Y) part of
 * E[exp(i(frequency·(S − origin) + shift))]. Mitigation circuits have no frequency, and a shift of 0 or π.
 *
 * @param folded whether each two-qubit gate runs three times
 * @param amplification null unless the circuit finds that mean by amplitude estimation, where its outcomes mean something else
 */
public record Purpose(
        Kind kind,
        List<Double> frequency,
        double shift,
        Axis axis,
        boolean folded,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Amplification amplification) {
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

    /** A circuit that is sampled as it is. */
    public Purpose(Kind kind, List<Double> frequency, double shift, Axis axis, boolean folded) {
        this(kind, frequency, shift, axis, folded, null);
    }

    /** How often one shot uses the process circuit or its inverse. */
    public int oracleCalls() {
        if (amplification != null) {
            return amplification.oracleCalls();
        }
        return kind == Kind.READOUT ? 0 : 1;
    }

    /** {@code experiment}, or the name of the mitigation that the circuit serves. */
    public String role() {
        return folded ? "zne" : kind.role;
    }
}
