package org.phasewalk.stochastic.estimation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.planning.Purpose;

/** A campaign's counts, sorted by what they measure, in one pass over them. */
final class ProbeTallies {
    /** With fewer blocks of twirls than this, their spread says too little. */
    private static final int MIN_BLOCKS = 4;

    /** Identifies an experiment: its probe, whether the request named the frequency, and its series. */
    record Key(Probe probe, boolean named, int series) {
        /** The experiment that a circuit runs or checks. */
        static Key of(Purpose purpose) {
            Probe probe = new Probe(purpose.frequency(), purpose.shift());
            Purpose.Check check = purpose.check();
            return switch (check == null ? purpose.kind() : check.of()) {
                case NAMED -> new Key(probe, true, purpose.series());
                case SERIES -> new Key(probe, false, purpose.series());
                case REFERENCE, READOUT, CHECK ->
                    throw new IllegalArgumentException("a " + purpose.role() + " circuit is no experiment");
            };
        }
    }

    /** Identifies a mitigation circuit: the correction that it feeds, and whether its true φ is +1 or −1. */
    private record Known(Scheme.Correction correction, boolean plus) {}

    private final Map<Key, ProbeTally> experiments = new LinkedHashMap<>();
    private final Map<Known, ProbeTally> known = new HashMap<>();
    private final Map<Key, Map<Purpose.Check, ProbeTally>> checks = new HashMap<>();
    private boolean folded;
    private final Map<String, BitSet> twirlsByDevice = new HashMap<>();
    private final Set<TileId> tiles = new LinkedHashSet<>();

    ProbeTallies(Iterable<Measurement> measurements) {
        for (Measurement measurement : measurements) {
            if (measurement.counts().of("0") + measurement.counts().of("1") > 0) {
                tally(measurement).add(measurement);
                folded |= measurement.purpose().folded();
                notePlace(measurement);
            }
        }
    }

    private void notePlace(Measurement measurement) {
        Conditions conditions = measurement.conditions();
        Purpose purpose = measurement.purpose();
        if (conditions != null && (purpose.kind() == Purpose.Kind.NAMED || purpose.kind() == Purpose.Kind.SERIES)) {
            tiles.add(TileId.of(conditions));
            Integer twirl = purpose.twirl();
            if (twirl != null) {
                twirlsByDevice
                        .computeIfAbsent(conditions.device(), first -> new BitSet())
                        .set(twirl);
            }
        }
    }

    /** The tiles of all the devices on which experiments ran. */
    List<TileId> tiles() {
        return List.copyOf(tiles);
    }

    private ProbeTally tally(Measurement measurement) {
        Purpose purpose = measurement.purpose();
        return switch (purpose.kind()) {
            case NAMED, SERIES -> experiments.computeIfAbsent(Key.of(purpose), key -> new ProbeTally(measurement));
            case REFERENCE -> knownTally(Scheme.Correction.REFERENCE, measurement);
            case READOUT -> knownTally(Scheme.Correction.READOUT, measurement);
            case CHECK ->
                checks.computeIfAbsent(Key.of(purpose), key -> new LinkedHashMap<>())
                        .computeIfAbsent(Objects.requireNonNull(purpose.check()), path -> new ProbeTally(measurement));
        };
    }

    private ProbeTally knownTally(Scheme.Correction correction, Measurement measurement) {
        return known.computeIfAbsent(
                new Known(correction, measurement.purpose().shift() == 0), key -> new ProbeTally(measurement));
    }

    Map<Key, ProbeTally> experiments() {
        return experiments;
    }

    Optional<ProbeTally> known(
            Scheme.Correction correction, boolean plus, Conditions conditions, Purpose.Axis axis, boolean tripled) {
        return Optional.ofNullable(known.get(new Known(correction, plus)))
                .map(chain -> chain.find(conditions, axis, tripled));
    }

    /** Whether experiments ran, yet none with its gates tripled. */
    boolean lacksFolded() {
        return !experiments.isEmpty() && !folded;
    }

    /** Takes out the tallies of the paths that check an experiment. */
    Map<Purpose.Check, ProbeTally> removeChecks(Key experiment) {
        return Objects.requireNonNullElse(checks.remove(experiment), Map.of());
    }

    /**
     * How many neighbouring twirls count as one draw. Blocks are independent of one another. Where a device ran too few, single twirls
     * stand in for them, which overstates the spread, since errors cancel within a block.
     */
    int twirlsPerGroup() {
        int twirls = twirlsByDevice.values().stream()
                .mapToInt(BitSet::cardinality)
                .min()
                .orElse(0);
        return twirls >= MIN_BLOCKS * TwirlDesign.BLOCK ? TwirlDesign.BLOCK : 1;
    }
}
