package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.RealisticNoise;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Request;

/** A campaign in one process under the realistic noise model. Its seed draws the hidden figures, the twirls and the paths. */
public final class RealisticCampaign {
    public static final String BINARY_CHAIN =
            "{type: markov, steps: %d, values: [-1, 1], initial: [0.5, 0.5], transitions: [[0.8, 0.2], [0.3, 0.7]]}";
    public static final String THREE_STATES =
            "{type: markov, steps: 4, values: [0, 1, 2], initial: [0.6, 0.3, 0.1], transitions: [[0.8, 0.15, 0.05], [0.4, 0.4, 0.2], [0.2, 0.3, 0.5]]}";
    public static final String RARE_DEFAULT =
            "{type: markov, steps: 10, values: [0, 1], initial: [0.99, 0.01], transitions: [[0.99, 0.01], [0, 1]]}";

    private final Request request;
    private final Calibration calibration;
    private final Plan plan;

    public RealisticCampaign(Calibration calibration, String process, String estimate, String rest, long seed) {
        this.calibration = calibration;
        request = SimulatedCampaign.request(
                process,
                estimate,
                "backend: 'sim:%s', noise: realistic, seed: %d, %s"
                        .formatted(calibration.device().name(), seed, rest));
        plan = SimulatedCampaign.plan(request, calibration);
    }

    /** The characteristic function at the first five multiples of 2π over a period. */
    public static String harmonics(int period) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(multiple -> String.valueOf(2 * Math.PI * multiple / period))
                .collect(Collectors.joining(", ", "{type: characteristic-function, at: [", "]}"));
    }

    public Request request() {
        return request;
    }

    public Plan plan() {
        return plan;
    }

    /** The counts of every round, on a device whose hidden figures are so many times the defaults. */
    public List<Measurement> measure(double severity) {
        List<List<ParametrisedCircuit>> tiles = plan.layouts().get(0).tiles();
        List<Measurement> measurements = new ArrayList<>();
        int number = 0;
        int circuits = 0;
        List<List<PlannedCircuit>> round = plan.jobs();
        while (!round.isEmpty()) {
            for (List<PlannedCircuit> job : round) {
                RealisticNoise noise = new RealisticNoise(calibration.noise(), request.seed(), number++, severity)
                        .amongTiles(tiles.size());
                for (int tile = 0; tile < tiles.size(); tile++) {
                    measurements.addAll(measure(job, tiles.get(tile), tile, noise));
                }
                circuits += job.size();
            }
            round = Rounds.next(
                    request, plan.summary(), new Target(calibration, plan.shotsPerExecution()), circuits, measurements);
        }
        return measurements;
    }

    private List<Measurement> measure(
            List<PlannedCircuit> job, List<ParametrisedCircuit> gates, int tile, RealisticNoise noise) {
        QubitFigures measured =
                calibration.noise().qubit(gates.get(0).measured().get(0)).orElseThrow();
        Conditions conditions = new Conditions(
                calibration.id(),
                calibration.calibratedAt(),
                0,
                measured.readsOneForZero(),
                measured.readsZeroForOne(),
                calibration.device().name(),
                tile);
        Map<Integer, PreparedCircuit> prepared = new HashMap<>();
        return job.stream()
                .map(circuit -> new Measurement(
                        circuit.id(),
                        circuit.purpose(),
                        conditions,
                        prepared.computeIfAbsent(
                                        circuit.parametrised(),
                                        position -> Simulator.prepareRealistic(gates.get(position), noise))
                                .outcomes(circuit.values())
                                .sample(
                                        Math.toIntExact(circuit.shots()),
                                        ExecutionStreams.of(request.seed(), circuit.id(), tile))))
                .toList();
    }

    public Findings run(double severity) {
        return Estimator.analyse(request, measure(severity));
    }
}
