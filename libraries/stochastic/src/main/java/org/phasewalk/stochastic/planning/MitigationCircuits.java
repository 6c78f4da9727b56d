package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.phasewalk.stochastic.mitigation.Scheme;

/**
 * One kind of circuit with a known answer, which a job on a device runs after its experiments.
 *
 * @param correction the correction that the circuits' counts feed
 * @param copies how many copies of each circuit a job of so many experiments gets, where all circuits have equal shots
 */
record MitigationCircuits(Purpose.Kind kind, Scheme.Correction correction, IntUnaryOperator copies) {
    /** These run whatever the request chose, so that a later analysis can apply their corrections. */
    private static final Set<Purpose.Kind> ALWAYS_RUN = Set.of(Purpose.Kind.REFERENCE, Purpose.Kind.READOUT);

    /** The kinds that each job runs under a scheme, in order. */
    static List<MitigationCircuits> runUnder(Scheme scheme) {
        return Arrays.stream(Purpose.Kind.values())
                .flatMap(kind -> of(kind).stream())
                .filter(circuits ->
                        ALWAYS_RUN.contains(circuits.kind()) || circuits.correction() == scheme.correction())
                .toList();
    }

    private static Optional<MitigationCircuits> of(Purpose.Kind kind) {
        return switch (kind) {
            case NAMED, SERIES, CHECK -> Optional.empty();
            // The reference's error is common to all the experiments, so its best share of shots grows as their root.
            case REFERENCE ->
                Optional.of(new MitigationCircuits(kind, Scheme.Correction.REFERENCE, experiments ->
                        (int) Math.ceil(Math.sqrt(experiments / 8.0))));
            case READOUT -> Optional.of(new MitigationCircuits(kind, Scheme.Correction.READOUT, experiments -> 1));
        };
    }

    /** Whether these circuits have the experiment's gates, and so its twirls. */
    boolean isTwirled() {
        return kind.gates() == Purpose.Gates.EXPERIMENT;
    }

    /** The purposes of so many copies of these circuits. Each copy is a pair, whose true φ is +1 and −1.
     *
     * @param levels whether the gates are tripled, for each noise level at which the experiments run
     */
    List<Purpose> purposes(int count, List<Boolean> levels) {
        return switch (kind.gates()) {
            case EXPERIMENT -> purposes(count, levels, List.of(Purpose.Axis.values()));
            case MEASURED_QUBIT -> purposes(count, List.of(false), List.of(Purpose.Axis.X));
        };
    }

    private List<Purpose> purposes(int count, List<Boolean> levels, List<Purpose.Axis> axes) {
        List<Purpose> purposes = new ArrayList<>();
        for (boolean folded : levels) {
            for (Purpose.Axis axis : axes) {
                for (int copy = 0; copy < count; copy++) {
                    purposes.add(new Purpose(kind, List.of(), 0, axis, folded));
                    purposes.add(new Purpose(kind, List.of(), Math.PI, axis, folded));
                }
            }
        }
        return purposes;
    }
}
