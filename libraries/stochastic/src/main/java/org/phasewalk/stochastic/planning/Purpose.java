package org.phasewalk.stochastic.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.amplitude.Amplification;

/**
 * What a circuit measures: without noise, the mean of its ±1 outcome is the real (X) or imaginary (Y) part of
 * E[exp(i(frequency·(S − origin) + shift))]. Mitigation circuits have no frequency, and a shift of 0 or π.
 *
 * @param folded whether each two-qubit gate runs three times
 * @param amplification null unless the circuit finds that mean by amplitude estimation, where its outcomes mean something else
 * @param series tells apart the sets of frequencies that a campaign fits by themselves; 0 for the main one
 * @param round how many rounds of sampling came before the one that planned the circuit
 * @param twirl which of the campaign's twirls the circuit runs, from 0; null if it is not twirled
 * @param check null unless the circuit is of that kind
 */
public record Purpose(
        Kind kind,
        List<Double> frequency,
        double shift,
        Axis axis,
        boolean folded,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Amplification amplification,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int series,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int round,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer twirl,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Check check) {
    /**
     * What a check circuit checks, and its answer.
     *
     * @param of the kind of the experiment that has the same frequency, shift and series
     * @param path tells apart the paths of a campaign; the X and the Y of one path have the same
     * @param angle the true value is exp(i·angle)
     */
    public record Check(Kind of, int path, double angle) {}

    /** Why the circuit runs. */
    public enum Kind {
        /** An experiment at a frequency that the request names. */
        NAMED("experiment", Gates.EXPERIMENT),
        /** An experiment at a frequency that the planner chose for a series. */
        SERIES("experiment", Gates.EXPERIMENT),
        /** The experiment's gates at frequency zero, where the answer is known. */
        REFERENCE("reference", Gates.EXPERIMENT),
        /** The measured qubit alone, prepared in 0 (shift 0) or 1 (shift π). */
        READOUT("readout", Gates.MEASURED_QUBIT),
        /** An experiment's gates at its own frequency, with one path of the process made certain. */
        CHECK("check", Gates.EXPERIMENT);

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

    /** A circuit that is neither twirled nor a check. */
    public Purpose(
            Kind kind,
            List<Double> frequency,
            double shift,
            Axis axis,
            boolean folded,
            @Nullable Amplification amplification,
            int series,
            int round) {
        this(kind, frequency, shift, axis, folded, amplification, series, round, null, null);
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

    /** The same circuit under a twirl or, for null, under none. */
    Purpose twirled(@Nullable Integer number) {
        return new Purpose(kind, frequency, shift, axis, folded, amplification, series, round, number, check);
    }

    /** The circuit that checks this experiment on one path. */
    Purpose checkedOn(int path, double angle) {
        return new Purpose(
                Kind.CHECK, frequency, shift, axis, folded, null, series, round, twirl, new Check(kind, path, angle));
    }

    /** The values of the frequency, of the turn that selects X or Y, and of the twirl that the campaign's seed gives. */
    List<Double> values(int dimensions, long seed) {
        List<Double> values = new ArrayList<>(frequency.isEmpty() ? Collections.nCopies(dimensions, 0.0) : frequency);
        values.add(axis == Axis.X ? shift : shift - Math.PI / 2);
        if (twirl != null) {
            values.addAll(TwirlDesign.values(seed, twirl));
        }
        return values;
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
