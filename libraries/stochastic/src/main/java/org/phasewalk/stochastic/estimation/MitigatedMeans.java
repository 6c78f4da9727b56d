package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.CheckError;
import org.phasewalk.stochastic.means.GroupDeviations;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Corrector;
import org.phasewalk.stochastic.mitigation.Observation;
import org.phasewalk.stochastic.mitigation.Response;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.mitigation.internal.CorrectionModel;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * Applies a mitigation scheme to a campaign's tallies, each under its own conditions. Counts whose conditions have no
 * usable correction are left out: another calibration's correction would add a bias that no interval shows.
 */
final class MitigatedMeans {
    private static final double WEAK_GAIN = 0.2;

    /** How many probes, spread over the campaign, are looked at to find tiles that stray. */
    private static final int SCREENED_PROBES = 64;

    private record State(Conditions conditions, boolean folded) {}

    private final ProbeTallies tallies;
    private final Scheme scheme;
    private final CorrectionModel model;
    private final double z;
    private final List<TileId> tiles;
    private final int twirlsPerGroup;
    private final Set<TileId> strays = new HashSet<>();
    private final Map<State, Optional<Response>> responses = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    MitigatedMeans(ProbeTallies tallies, Scheme scheme, double z) {
        this.tallies = tallies;
        this.scheme = scheme;
        model = CorrectionModel.of(scheme.correction());
        this.z = z;
        tiles = tallies.tiles();
        twirlsPerGroup = tallies.twirlsPerGroup();
    }

    /** Leaves out, from here on, the tiles that stray from the others. Only the experiments decide that, and no check. */
    MitigatedMeans withoutStrayTiles() {
        if (tiles.size() > 1) {
            List<ProbeTallies.Key> keys = List.copyOf(tallies.experiments().keySet());
            StrayTiles screen = new StrayTiles();
            for (int index = 0; index < keys.size(); index += 1 + keys.size() / SCREENED_PROBES) {
                screen.add(byTile(keys.get(index)));
            }
            for (TileId stray : screen.found()) {
                strays.add(stray);
                warnings.add("tiles: " + stray + " is far from the other tiles, so its counts are left out.");
            }
        }
        return this;
    }

    /** Takes each experiment out of the tallies as it is corrected, so that a large campaign is never held twice. */
    void drain(BiConsumer<ProbeTallies.Key, PairedMean> sink) {
        for (Iterator<ProbeTallies.Key> keys = tallies.experiments().keySet().iterator(); keys.hasNext(); ) {
            ProbeTallies.Key key = keys.next();
            mean(key).ifPresent(mean -> sink.accept(key, checked(key, withSpreadOfTiles(key, mean))));
            keys.remove();
        }
    }

    private PairedMean withSpreadOfTiles(ProbeTallies.Key key, PairedMean mean) {
        if (tiles.size() < 2) {
            return mean;
        }
        Map<TileId, PairedMean> means = byTile(key);
        return mean.with(mean.device()
                .withTiles(
                        GroupDeviations.weighted(
                                ofEachTile(means, PairedMean::x),
                                ofEachTile(means, each -> 1 / each.own().worstX())),
                        GroupDeviations.weighted(
                                ofEachTile(means, PairedMean::y),
                                ofEachTile(means, each -> 1 / each.own().worstY()))));
    }

    /** Zero for a tile that has no mean. */
    private double[] ofEachTile(Map<TileId, PairedMean> means, ToDoubleFunction<PairedMean> figure) {
        return tiles.stream()
                .map(means::get)
                .mapToDouble(mean -> mean == null ? 0 : figure.applyAsDouble(mean))
                .toArray();
    }

    /** What each tile alone gives for an experiment. */
    private Map<TileId, PairedMean> byTile(ProbeTallies.Key key) {
        Map<TileId, PairedMean> means = new LinkedHashMap<>();
        for (TileId tile : tiles) {
            mean(key, tallies.experiments().get(key), tile::equals).ifPresent(mean -> means.put(tile, mean));
        }
        return means;
    }

    /** Sets beside a mean the error that its checks show under the same mitigation. The mean itself stays as it is. */
    private PairedMean checked(ProbeTallies.Key key, PairedMean mean) {
        List<CheckError.OfPath> paths = new ArrayList<>();
        tallies.removeChecks(key)
                .forEach((known, chain) -> mean(key, chain, tile -> true)
                        .ifPresent(path -> paths.add(new CheckError.OfPath(
                                path.x() - StrictMath.cos(known.angle()),
                                path.y() - StrictMath.sin(known.angle()),
                                path.own()))));
        return CheckError.of(paths)
                .map(error -> mean.with(mean.device().withCheck(error)))
                .orElse(mean);
    }

    /** What was found wrong with the corrections used so far. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Optional<PairedMean> mean(ProbeTallies.Key key) {
        return mean(key, tallies.experiments().get(key), tile -> true);
    }

    private Optional<PairedMean> mean(ProbeTallies.Key key, @Nullable ProbeTally chain, Predicate<TileId> wanted) {
        List<Observation> plain = new ArrayList<>();
        List<Observation> folded = new ArrayList<>();
        for (ProbeTally tally = chain; chain != null && tally != null; tally = tally.next()) {
            Optional<Observation> observation =
                    tally.folded() || !isOn(tally, wanted) ? Optional.empty() : observe(tally);
            if (observation.isPresent() && scheme.extrapolates()) {
                counterpart(chain, tally).ifPresent(tripled -> {
                    plain.add(observation.get());
                    folded.add(tripled);
                });
            } else {
                observation.ifPresent(plain::add);
            }
        }
        return Corrector.correct(key.probe(), key.named(), scheme, plain, folded, z);
    }

    private boolean isOn(ProbeTally tally, Predicate<TileId> wanted) {
        Conditions conditions = tally.conditions();
        return conditions == null || (wanted.test(TileId.of(conditions)) && !strays.contains(TileId.of(conditions)));
    }

    private Optional<Observation> counterpart(ProbeTally chain, ProbeTally plain) {
        Conditions conditions = plain.conditions();
        ProbeTally folded = chain.find(conditions, plain.axis(), true);
        if (folded == null && conditions != null) {
            warn(conditions, "some circuits ran without their zne circuits, so their counts are left out");
        }
        return Optional.ofNullable(folded).flatMap(this::observe);
    }

    private Optional<Observation> observe(ProbeTally tally) {
        Conditions conditions = tally.conditions();
        boolean folded = tally.folded() && model.dependsOnGates();
        Optional<Response> response = conditions == null
                ? Optional.of(Response.PERFECT)
                : responses.computeIfAbsent(new State(conditions, folded), this::usable);
        return response.map(
                found -> new Observation(tally.reading(z, twirlsPerGroup), tally.axis() == Purpose.Axis.Y, found));
    }

    private Optional<Response> usable(State state) {
        Optional<Response> response = response(state);
        String name = (state.folded() ? "zne " : "") + model.name();
        if (response.isEmpty()) {
            warn(
                    state.conditions(),
                    "the " + name
                            + " circuits did not run, so the counts taken under it are left out; reported-readout, or no mitigation, would use them");
            return response;
        }
        String gain = String.format(Locale.ROOT, "%.3f", response.get().gain());
        if (response.get().singular(z)) {
            warn(
                    state.conditions(),
                    "the " + name + " correction is singular: its gain of " + gain
                            + " cannot be told from zero, so the counts taken under it are left out; the device's noise has erased the signal, or the shots are too few");
            return Optional.empty();
        }
        if (response.get().gain() < WEAK_GAIN) {
            warn(
                    state.conditions(),
                    "the " + name + " correction is nearly singular: dividing by its gain of " + gain
                            + " magnifies both the noise and the device's remaining bias");
        }
        return response;
    }

    private Optional<Response> response(State state) {
        Conditions conditions = state.conditions();
        return model.response(
                Response.reported(conditions.readsOneForZero(), conditions.readsZeroForOne()), readings(state));
    }

    /** The readings of the correction's own circuits: where φ is +1 before where it is −1, and X before Y. */
    private List<Reading> readings(State state) {
        List<Reading> readings = new ArrayList<>();
        for (boolean plus : List.of(true, false)) {
            for (Purpose.Axis axis : Purpose.Axis.values()) {
                tallies.known(scheme.correction(), plus, state.conditions(), axis, state.folded())
                        .ifPresent(tally -> readings.add(tally.reading(z, twirlsPerGroup)));
            }
        }
        return readings;
    }

    private void warn(Conditions conditions, String problem) {
        String place = tiles.size() > 1 ? "on " + TileId.of(conditions) + ", " : "";
        warnings.add(
                "mitigation: " + place + "under the calibration of " + conditions.calibratedAt() + " " + problem + ".");
    }
}
