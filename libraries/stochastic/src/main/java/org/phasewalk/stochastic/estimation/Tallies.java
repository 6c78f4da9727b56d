package org.phasewalk.stochastic.estimation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.planning.Purpose;

/** A campaign's counts, sorted by what they measure, in one walk over them. */
final class Tallies {
    /** An experiment. */
    record Key(Probe probe, boolean named) {}

    /** A mitigation circuit, whose true φ is +1 or −1. */
    private record Known(Purpose.Kind kind, boolean plus) {}

    private final Map<Key, Tally> experiments = new LinkedHashMap<>();
    private final Map<Known, Tally> known = new HashMap<>();
    private boolean folded;

    Tallies(Iterable<Measurement> measurements) {
        for (Measurement measurement : measurements) {
            if (measurement.counts().of("0") + measurement.counts().of("1") > 0) {
                tally(measurement).add(measurement);
                folded |= measurement.purpose().folded();
            }
        }
    }

    private Tally tally(Measurement measurement) {
        Purpose purpose = measurement.purpose();
        return switch (purpose.kind()) {
            case NAMED, SERIES ->
                experiments.computeIfAbsent(
                        new Key(new Probe(purpose.frequency(), purpose.shift()), purpose.kind() == Purpose.Kind.NAMED),
                        key -> new Tally(measurement));
            case REFERENCE, READOUT ->
                known.computeIfAbsent(new Known(purpose.kind(), purpose.shift() == 0), key -> new Tally(measurement));
        };
    }

    Map<Key, Tally> experiments() {
        return experiments;
    }

    Optional<Tally> known(Purpose.Kind kind, boolean plus, Conditions conditions, Purpose.Axis axis, boolean tripled) {
        return Optional.ofNullable(known.get(new Known(kind, plus)))
                .map(chain -> chain.find(conditions, axis, tripled));
    }

    /** Whether experiments ran, yet none with its gates tripled. */
    boolean lacksFolded() {
        return !experiments.isEmpty() && !folded;
    }
}
