package org.phasewalk.stochastic.estimation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** A campaign in one process: planned and simulated once, then sampled for any number of seeds. */
public final class SimulatedCampaign {
    public static final String PAPER_WALK =
            "{type: correlated-walk, values: [-1, 1], p: [0.5, 0.6666666666666666, 0.8333333333333334, 1], q: [0.5, 0.3333333333333333, 0.16666666666666666, 0]}";
    public static final String PAPER_ASSET = "{type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}";
    public static final String PAPER_DELTA =
            "{type: delta, strikes: [25, 55, 85, 105, 110, 115, 120, 125, 130, 160, 190, 220], rate: 0.02, maturity: 10}";
    public static final String CHAIN =
            "{type: markov, steps: 6, values: [0, 1, 3], initial: [0.5, 0.3, 0.2], transitions: [[0.7, 0.2, 0.1], [0.3, 0.4, 0.3], [0, 0.5, 0.5]]}";

    private final Request request;
    private final Plan plan;
    private final Conditions conditions;
    private final Target target;
    private final List<PreparedCircuit> prepared;
    private final Map<Binding, Outcomes> outcomes = new HashMap<>();

    private record Binding(int parametrised, List<Double> values) {}

    private SimulatedCampaign(Request request, Plan plan, Calibration calibration, DeviceNoise noise) {
        this.request = request;
        this.plan = plan;
        conditions = calibration == null ? null : conditions(plan, calibration);
        target = new Target(calibration, plan.shotsPerExecution());
        prepared = plan.parametrised().stream()
                .map(circuit -> Simulator.prepare(circuit, noise))
                .toList();
    }

    private static Conditions conditions(Plan plan, Calibration calibration) {
        QubitFigures figures = calibration
                .noise()
                .qubit(plan.parametrised().get(0).measured().get(0))
                .orElseThrow();
        return new Conditions(
                calibration.id(), calibration.calibratedAt(), 0, figures.readsOneForZero(), figures.readsZeroForOne());
    }

    public static Request request(String process, String estimate, String rest) {
        return RequestReader.read(Documents.parse("{process: %s, estimate: [%s], %s}"
                .formatted(process, estimate, rest)
                .getBytes(UTF_8)));
    }

    public static Plan plan(Request request, Calibration calibration) {
        return Planner.plan(request, new Target(calibration, ShotSplit.DEFAULT_LIMIT));
    }

    public static SimulatedCampaign ideal(Request request) {
        return new SimulatedCampaign(request, plan(request, null), null, DeviceNoise.NONE);
    }

    public static SimulatedCampaign ideal(String process, String estimate, String effort) {
        return ideal(request(process, estimate, effort));
    }

    public static SimulatedCampaign on(Calibration calibration, String process, String estimate, String rest) {
        return on(calibration, "sim", process, estimate, rest);
    }

    /** @param kind the part of the backend's name before the colon */
    public static SimulatedCampaign on(
            Calibration calibration, String kind, String process, String estimate, String rest) {
        Request request = request(
                process,
                estimate,
                "backend: '%s:%s', %s".formatted(kind, calibration.device().name(), rest));
        return new SimulatedCampaign(request, plan(request, calibration), calibration, calibration.noise());
    }

    /** The same plan, run while the device reports one calibration and has this noise. */
    public SimulatedCampaign under(Calibration calibration, DeviceNoise noise) {
        return new SimulatedCampaign(request, plan, calibration, noise);
    }

    public static Snapshot snapshot(String name) {
        return SyntheticDevices.all().stream()
                .filter(snapshot ->
                        snapshot.configuration().path("backend_name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Calibration synthetic(String name) {
        return CalibrationReader.read(snapshot(name));
    }

    public static Calibration real(String name) {
        return CalibrationReader.read(new Snapshot(
                outsideData("ibm-devices/" + name + "/configuration.json"),
                outsideData("ibm-devices/" + name + "/properties.json")));
    }

    /** The project's own reference values, computed independently of the product. */
    public static JsonNode referenceValues() {
        return json(Path.of(System.getProperty("phasewalk.root"), "testing", "data", "reference-values.json"));
    }

    /** Reads a file that the project does not ship, and skips the test if it is absent. */
    public static JsonNode outsideData(String name) {
        Path file = Path.of(System.getProperty("phasewalk.outside-data", "."), name);
        assumeTrue(Files.exists(file), name + " is not in the folder that the property phasewalk.outside-data names");
        return json(file);
    }

    private static JsonNode json(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Request request() {
        return request;
    }

    public Plan plan() {
        return plan;
    }

    /** The counts of every round. */
    public List<Measurement> measure(long seed) {
        List<Measurement> measurements = new ArrayList<>();
        List<List<PlannedCircuit>> round = plan.jobs();
        while (!round.isEmpty()) {
            round.forEach(job -> job.forEach(circuit -> measurements.add(measure(circuit, seed))));
            round = Rounds.next(request, plan.summary(), target, measurements.size(), measurements);
        }
        return measurements;
    }

    private Measurement measure(PlannedCircuit circuit, long seed) {
        Outcomes possible = outcomes.computeIfAbsent(
                new Binding(circuit.parametrised(), circuit.values()),
                binding -> prepared.get(binding.parametrised()).outcomes(binding.values()));
        return new Measurement(
                circuit.id(),
                circuit.purpose(),
                conditions,
                possible.sample(Math.toIntExact(circuit.shots()), ExecutionStreams.of(seed, circuit.id(), 0)));
    }

    public static long shots(List<Measurement> measurements) {
        return measurements.stream()
                .mapToLong(measurement -> measurement.counts().shots())
                .sum();
    }

    public List<Measurement> measure(long seed, Predicate<Measurement> kept) {
        return measure(seed).stream().filter(kept).toList();
    }

    public Findings run(long seed) {
        return Estimator.analyse(request, measure(seed));
    }

    /** The request with another estimate or mitigation. */
    public Request asking(String options) {
        return RequestReader.readAnalysis(Documents.parse(options.getBytes(UTF_8)), request);
    }

    public static List<Estimate> estimates(QuantityResult result) {
        return result.points().stream()
                .flatMap(point -> point instanceof Point.AtFrequency pair
                        ? List.of(pair.re(), pair.im()).stream()
                        : List.of(((Point.Real) point).estimate()).stream())
                .toList();
    }

    public static List<Estimate> estimates(Findings findings) {
        return findings.quantities().stream()
                .flatMap(result -> estimates(result).stream())
                .toList();
    }

    public static double halfWidth(Estimate estimate) {
        return (estimate.high() - estimate.low()) / 2;
    }

    public static boolean covers(Estimate estimate) {
        return estimate.low() <= estimate.exact() + 1e-12 && estimate.exact() - 1e-12 <= estimate.high();
    }
}
