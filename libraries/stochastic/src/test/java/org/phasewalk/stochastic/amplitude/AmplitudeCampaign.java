package org.phasewalk.stochastic.amplitude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Estimate;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.request.Request;

/** A campaign in one process, round by round. Each binding is simulated once, and sampled for any number of seeds. */
final class AmplitudeCampaign {
    private record Binding(int parametrised, List<Double> values) {}

    /** The circuits of each round, and all their counts. */
    record Run(List<List<PlannedCircuit>> rounds, List<Measurement> measurements) {
        List<PlannedCircuit> circuits() {
            return rounds.stream().flatMap(List::stream).toList();
        }

        long oracleCalls() {
            return circuits().stream()
                    .mapToLong(circuit -> circuit.shots() * circuit.purpose().oracleCalls())
                    .sum();
        }
    }

    final Request request;
    final Plan plan;
    private final DeviceNoise noise;
    private final Conditions conditions;
    private final Map<Integer, PreparedCircuit> prepared = new HashMap<>();
    private final Map<Binding, Outcomes> outcomes = new HashMap<>();

    AmplitudeCampaign(Request request, Calibration calibration, DeviceNoise noise) {
        this.request = request;
        this.noise = noise;
        plan = SimulatedCampaign.plan(request, calibration);
        conditions = calibration == null ? null : new Conditions(calibration.id(), calibration.calibratedAt(), 0, 0, 0);
    }

    static AmplitudeCampaign ideal(String process, String estimate, String rest) {
        return new AmplitudeCampaign(SimulatedCampaign.request(process, estimate, rest), null, DeviceNoise.NONE);
    }

    Outcomes outcomes(int parametrised, List<Double> values) {
        return outcomes.computeIfAbsent(
                new Binding(parametrised, values),
                first -> prepared.computeIfAbsent(
                                parametrised,
                                position ->
                                        Simulator.prepare(plan.parametrised().get(position), noise))
                        .outcomes(values));
    }

    Run run(long seed) {
        List<List<PlannedCircuit>> rounds = new ArrayList<>();
        List<Measurement> measurements = new ArrayList<>();
        List<List<PlannedCircuit>> jobs = plan.jobs();
        while (!jobs.isEmpty()) {
            List<PlannedCircuit> round = jobs.stream().flatMap(List::stream).toList();
            rounds.add(round);
            measurements.addAll(measure(round, seed));
            jobs = Planner.nextRound(request, plan.shotsPerExecution(), measurements.size(), measurements);
        }
        return new Run(rounds, measurements);
    }

    List<Measurement> measure(List<PlannedCircuit> circuits, long seed) {
        return circuits.stream()
                .map(circuit -> {
                    Counts counts = outcomes(circuit.parametrised(), circuit.values())
                            .sample(Math.toIntExact(circuit.shots()), ExecutionStreams.of(seed, circuit.id(), 0));
                    return new Measurement(circuit.id(), circuit.purpose(), conditions, counts);
                })
                .toList();
    }

    List<Estimate> estimates(List<Measurement> measurements) {
        return SimulatedCampaign.estimates(Estimator.analyse(request, measurements));
    }

    List<Estimate> estimates(long seed) {
        return estimates(run(seed).measurements());
    }
}
