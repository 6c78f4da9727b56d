package org.phasewalk.stochastic.estimation;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.planning.DeviceLayout;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Purpose;
import org.phasewalk.stochastic.planning.internal.DeviceModel;
import org.phasewalk.stochastic.request.Request;

/** As much of a plan as can be simulated in about half a second, and the means that it gives free of shot noise. */
final class Rehearsal {
    private static final double MAX_SECONDS = 0.5;

    /** Binding more circuits than this takes too long, so a larger plan is represented by a few of its jobs. */
    private static final int MAX_BOUND_CIRCUITS = 50_000;

    private static final int SAMPLED_JOBS = 4;

    /** Fitting a function to more frequencies than this takes too long. */
    private static final int MAX_EXPERIMENTS = 512;

    /** The bias is smooth in the frequency, so a few frequencies show its size. */
    private static final int MIN_EXPERIMENTS = 3;

    private static final int SAMPLED_EXPERIMENTS = 32;

    /** With this many shots, rounding a count to a whole number changes nothing. */
    private static final long MANY_SHOTS = 1L << 40;

    private static final Conditions IDEAL = new Conditions("", Instant.EPOCH, 0, 0, 0);

    /** One circuit of the plan, with the bindings of its first block of twirls and the shots of all its twirls. */
    private static final class Twirls {
        private final Map<Integer, PlannedCircuit> block = new TreeMap<>();
        private long shots;

        void add(PlannedCircuit circuit) {
            int twirl = Objects.requireNonNullElse(circuit.purpose().twirl(), 0);
            shots += circuit.shots();
            block.putIfAbsent(twirl % TwirlDesign.BLOCK, circuit);
        }

        PlannedCircuit first() {
            return block.values().iterator().next();
        }
    }

    private final Request request;

    /** The gate sequences of the tile that stands for all, and how many that is. */
    private final List<ParametrisedCircuit> sequences;

    private final int tiles;
    private final DeviceModel model;
    private final Conditions conditions;
    private final Map<Purpose, Twirls> corrections = new LinkedHashMap<>();
    private final List<Map<Purpose, Twirls>> experiments;
    private final boolean whole;
    private final int draws;

    Rehearsal(Request request, Plan plan, Calibration calibration, DeviceModel model) {
        this.request = request;
        sequences = plan.layouts().stream()
                .filter(layout -> layout.calibration().id().equals(calibration.id()))
                .findFirst()
                .map(DeviceLayout::medianTile)
                .orElse(plan.parametrised());
        tiles = plan.summary().tiles();
        this.model = model;
        conditions = calibration
                .noise()
                .qubit(sequences.get(0).measured().get(0))
                .map(qubit -> new Conditions(
                        calibration.id(),
                        calibration.calibratedAt(),
                        0,
                        qubit.readsOneForZero(),
                        qubit.readsZeroForOne()))
                .orElse(IDEAL);
        List<List<PlannedCircuit>> jobs =
                plan.summary().circuits() > MAX_BOUND_CIRCUITS ? spread(plan.jobs(), SAMPLED_JOBS) : plan.jobs();
        List<Map<Purpose, Twirls>> all = sorted(jobs);

        Map<Integer, Double> secondsEach = new HashMap<>();
        double fixed = seconds(corrections, secondsEach);
        double each = all.isEmpty() ? 0 : seconds(all.get(0), secondsEach);
        double affordable = each > 0 ? (MAX_SECONDS - fixed) / each : 0;
        whole = jobs.size() == plan.jobs().size() && all.size() <= Math.min(MAX_EXPERIMENTS, affordable);
        if (whole) {
            experiments = all;
        } else {
            experiments = affordable >= MIN_EXPERIMENTS
                    ? spread(all, (int) Math.min(SAMPLED_EXPERIMENTS, affordable))
                    : List.of();
        }
        draws = (int) Math.max(1, Math.min(model.draws(), MAX_SECONDS / (fixed + each * experiments.size())));
    }

    /** Returns the experiments, and keeps the circuits that correct them apart. Checks are left out. */
    private List<Map<Purpose, Twirls>> sorted(List<List<PlannedCircuit>> jobs) {
        Map<ProbeTallies.Key, Map<Purpose, Twirls>> byProbe = new LinkedHashMap<>();
        for (List<PlannedCircuit> job : jobs) {
            for (PlannedCircuit circuit : job) {
                Purpose purpose = circuit.purpose();
                Map<Purpose, Twirls> home = switch (purpose.kind()) {
                    case NAMED, SERIES ->
                        byProbe.computeIfAbsent(ProbeTallies.Key.of(purpose), key -> new LinkedHashMap<>());
                    case REFERENCE, READOUT -> corrections;
                    case CHECK -> null;
                };
                if (home != null) {
                    home.computeIfAbsent(untwirled(purpose), key -> new Twirls())
                            .add(circuit);
                }
            }
        }
        return List.copyOf(byProbe.values());
    }

    private static Purpose untwirled(Purpose of) {
        return new Purpose(
                of.kind(), of.frequency(), of.shift(), of.axis(), of.folded(), null, of.series(), of.round());
    }

    private double seconds(Map<Purpose, Twirls> circuits, Map<Integer, Double> secondsEach) {
        return circuits.values().stream()
                .mapToDouble(twirls -> twirls.block.size()
                        * secondsEach.computeIfAbsent(
                                twirls.first().parametrised(), position -> model.seconds(sequences.get(position))))
                .sum();
    }

    /** At most so many items, from the middles of equal stretches of a list. */
    private static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(index -> items.get((int) ((index + 0.5) * items.size() / count)))
                .toList();
    }

    /** Whether not even a few experiments could be simulated. */
    boolean isEmpty() {
        return experiments.isEmpty();
    }

    /** Whether every experiment of the plan is simulated. */
    boolean isWhole() {
        return whole;
    }

    /** How many of the model's devices there is time for. */
    int draws() {
        return draws;
    }

    List<SeriesMeans> noiseless() {
        return MeasuredMeans.of(
                request, counts(chances(model::noiseless, 1), IDEAL, twirls -> MANY_SHOTS), new HashSet<>());
    }

    /**
     * The mitigated means that endless shots would give on one of the model's devices. They carry the noise of the planned
     * shots, since that decides how a function is fitted to them.
     */
    List<SeriesMeans> noisy(int draw) {
        Map<Purpose, Double> chances = chances(circuit -> model.noisy(circuit, draw), TwirlDesign.BLOCK);
        return withValuesOf(
                MeasuredMeans.of(request, counts(chances, conditions, twirls -> twirls.shots * tiles), new HashSet<>()),
                MeasuredMeans.of(request, counts(chances, conditions, twirls -> MANY_SHOTS), new HashSet<>()));
    }

    /** The first means, with the X and Y of the second. A probe that only one of them has is left out. */
    static List<SeriesMeans> withValuesOf(List<SeriesMeans> noise, List<SeriesMeans> values) {
        Map<ProbeTallies.Key, PairedMean> byKey = new HashMap<>();
        values.forEach(series -> series.means().forEach(mean -> byKey.put(key(series, mean), mean)));
        return noise.stream()
                .map(series -> new SeriesMeans(
                        series.label(),
                        series.means().stream()
                                .flatMap(mean -> Stream.ofNullable(byKey.get(key(series, mean)))
                                        .map(value -> new PairedMean(
                                                mean.probe(),
                                                mean.named(),
                                                value.x(),
                                                value.y(),
                                                mean.own(),
                                                mean.shared())))
                                .toList()))
                .toList();
    }

    private static ProbeTallies.Key key(SeriesMeans series, PairedMean mean) {
        return new ProbeTallies.Key(mean.probe(), mean.named(), series.label());
    }

    private Stream<Map.Entry<Purpose, Twirls>> circuits() {
        return Stream.concat(Stream.of(corrections), experiments.stream()).flatMap(group -> group.entrySet().stream());
    }

    /** Each circuit's chance of reading 1, averaged over some of its twirls. */
    private Map<Purpose, Double> chances(
            Function<ParametrisedCircuit, ToDoubleFunction<List<Double>>> simulator, int twirls) {
        Map<Integer, ToDoubleFunction<List<Double>>> prepared = new HashMap<>();
        Map<Purpose, Double> chances = new HashMap<>();
        circuits().forEach(circuit -> {
            ToDoubleFunction<List<Double>> chance = prepared.computeIfAbsent(
                    circuit.getValue().first().parametrised(), position -> simulator.apply(sequences.get(position)));
            chances.put(
                    circuit.getKey(),
                    circuit.getValue().block.values().stream()
                            .limit(twirls)
                            .mapToDouble(bound -> chance.applyAsDouble(bound.values()))
                            .average()
                            .orElseThrow());
        });
        return chances;
    }

    private List<Measurement> counts(Map<Purpose, Double> chances, Conditions under, ToLongFunction<Twirls> shotsOf) {
        return circuits()
                .map(circuit -> {
                    long shots = shotsOf.applyAsLong(circuit.getValue());
                    double chance = Objects.requireNonNull(chances.get(circuit.getKey()));
                    long ones = Math.round(Math.max(0, Math.min(1, chance)) * (double) shots);
                    return new Measurement(
                            circuit.getValue().first().id(),
                            circuit.getKey(),
                            under,
                            new Counts(Map.of("0", shots - ones, "1", ones)));
                })
                .toList();
    }
}
