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
 * @param series tells apart the sets of frequencies that a campaign fits by themselves; 0 for the main one
 * @param round how many rounds of sampling came before the one that planned the circuit
 */
public record Purpose(
        Kind kind,
        List<Double> frequency,
        double shift,
        Axis axis,
        boolean folded,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Amplification amplification,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int series,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int round) {
    /** Why the circuit runs. */
    public enum Kind {
        /** An experiment at a frequency that the request names. */
        NAMED("experiment", Gates.EXPERIMENT),
        /** An experiment at a frequency that the planner chose for a series. */
        SERIES("experiment", Gates.EXPERIMENT),
        /** The experiment's gates at frequency zero, where the answer is known. */
        REFERENCE("reference", Gates.EXPERIMENT),
        /** The measured qubit alone, prepared in 0 (shift 0) or 1 (shift π). */
        READOUT("readout", Gates.MEASURED_QUBIT);

        private final String role;
        private final Gates gates;

        Kind(String role, Gates gates) {
            this.role = role;
            this.gates = gates;
        }

        Gates gates() {
            return gates;
        }
    }

    /** Which gate sequence a kind of circuit runs. */
    enum Gates {
        /** The process circuit, which can be measured in X or in Y and can have its gates tripled. */
        EXPERIMENT,
        /** The preparation and measurement of the measured qubit alone. */
        MEASURED_QUBIT
    }

    /** The Pauli operator measured on the data qubit. */
    public enum Axis {
        X,
        Y
    }

    public Purpose {
        frequency = List.copyOf(frequency);
    }

    /** A circuit of the first round's main series. */
    public Purpose(
            Kind kind,
            List<Double> frequency,
            double shift,
            Axis axis,
            boolean folded,
            @Nullable Amplification amplification) {
        this(kind, frequency, shift, axis, folded, amplification, 0, 0);
    }

    /** A circuit that is sampled as it is. */
    public Purpose(Kind kind, List<Double> frequency, double shift, Axis axis, boolean folded) {
        this(kind, frequency, shift, axis, folded, null);
    }

    /** The same mean, found with another amplification or, for null, with none. */
    Purpose with(@Nullable Amplification other) {
        return new Purpose(kind, frequency, shift, axis, false, other, series, round);
    }

    /** How often one shot uses the process circuit or its inverse. */
    public int oracleCalls() {
        if (amplification != null) {
            return amplification.oracleCalls();
        }
        return switch (kind.gates()) {
            case EXPERIMENT -> 1;
            case MEASURED_QUBIT -> 0;
        };
    }

    /** {@code experiment}, or the name of the mitigation that the circuit serves. */
    public String role() {
        return folded ? "zne" : kind.role;
    }
}
