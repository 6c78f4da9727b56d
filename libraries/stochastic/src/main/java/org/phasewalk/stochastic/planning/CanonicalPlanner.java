package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.amplitude.Amplification;
import org.phasewalk.stochastic.amplitude.grover.PhaseEstimation;
import org.phasewalk.stochastic.amplitude.likelihood.PhaseLikelihood;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;

/** Plans canonical amplitude estimation: one gate sequence, and for each mean the shots that make it precise enough. */
final class CanonicalPlanner implements MethodPlanner {
    private static final int MIN_SHOTS = 64;

    private final Request request;
    private final int evaluationQubits;
    private final double worthOfAShot;

    CanonicalPlanner(Request request, int evaluationQubits) {
        this.request = request;
        this.evaluationQubits = evaluationQubits;
        worthOfAShot = PhaseLikelihood.worth(evaluationQubits);
    }

    @Override
    public Plan plan(Target target) {
        AmplitudeSummary summary = new AmplitudeSummary(request, target);
        ParametrisedCircuit circuit = circuit(target.calibration());
        OptionalLong shots = request.effort().fixedShots();
        return shots.isPresent() ? forShots(summary, circuit, shots.getAsLong()) : forAccuracy(summary, circuit);
    }

    @Override
    public List<ParametrisedCircuit> compile(Calibration calibration) {
        return List.of(circuit(calibration));
    }

    @Override
    public List<List<PlannedCircuit>> nextRound(
            int shotsPerExecution, int firstId, Iterable<? extends Counted> counted) {
        return List.of();
    }

    private ParametrisedCircuit circuit(@Nullable Calibration calibration) {
        return new AmplitudeCircuits(request, calibration).phaseEstimation(evaluationQubits);
    }

    private Plan forShots(AmplitudeSummary summary, ParametrisedCircuit circuit, long asked) {
        ShotGranularity granularity = summary.granularity(asked);
        long shots = granularity.rounded(asked);
        double worth = (double) shots * worthOfAShot;
        long sampled = (long) Math.max(1, Math.min(Integer.MAX_VALUE, worth));
        AmplitudeRequirements needs = AmplitudeRequirements.of(request, new Effort.Shots(sampled));
        Map<Purpose, Long> equal = new LinkedHashMap<>(needs.worth());
        equal.replaceAll((mean, unused) -> shots);
        List<String> warnings = new ArrayList<>(granularity.roundingWarnings(asked));
        if (shots < PhaseLikelihood.ENOUGH_SHOTS) {
            warnings.add(
                    "shots: with fewer than %d the counts may leave an amplitude in doubt between distant values, and its interval wider than the error budget."
                            .formatted(PhaseLikelihood.ENOUGH_SHOTS));
        }
        double factor = needs.widening((double) shots) * Math.sqrt((double) sampled / worth);
        return plan(summary, circuit, needs, equal, granularity, factor, warnings);
    }

    private Plan forAccuracy(AmplitudeSummary summary, ParametrisedCircuit circuit) {
        AmplitudeRequirements needs = AmplitudeRequirements.of(request, request.effort());
        ShotGranularity granularity = ShotGranularity.forMean(
                needs.worth().values().stream()
                        .mapToDouble(worth -> shots(needs, worth))
                        .average()
                        .orElseThrow(),
                summary.limit(),
                summary.hardware());
        Map<Purpose, Long> shots = new LinkedHashMap<>();
        needs.worth().forEach((mean, worth) -> shots.put(mean, granularity.atLeast(shots(needs, worth))));
        return plan(summary, circuit, needs, shots, granularity, 1, List.of());
    }

    /**
     * The shots n that are as precise as {@code worth} Pauli shots, after the allowance for their bias, which falls as
     * 1/√n.
     */
    private double shots(AmplitudeRequirements needs, long worth) {
        double plain = Math.sqrt((double) worth / worthOfAShot);
        double root = (plain + Math.sqrt(plain * plain + 4 * plain * (needs.widening(1) - 1))) / 2;
        return Math.max(MIN_SHOTS, root * root);
    }

    private Plan plan(
            AmplitudeSummary summary,
            ParametrisedCircuit circuit,
            AmplitudeRequirements needs,
            Map<Purpose, Long> shots,
            ShotGranularity granularity,
            double noiseFactor,
            List<String> warnings) {
        Amplification amplification = new Amplification(PhaseEstimation.power(evaluationQubits), evaluationQubits, 0);
        AmplitudeJobs jobs = new AmplitudeJobs(request, granularity.shotsPerExecution(), 0);
        long most = jobs.maxShots(evaluationQubits);
        AmplitudeCost cost = shots.values().stream()
                .map(each -> new AmplitudeCost(
                        (double) ShotGranularity.ceiling(each, most),
                        (double) granularity.executions(each),
                        (double) each,
                        (double) each * amplification.oracleCalls(),
                        Math.min(each, most),
                        1))
                .reduce(AmplitudeCost.NOTHING, AmplitudeCost::plus)
                .twirled(AmplitudeJobs.twirls(request), summary.hardware());
        cost.requireStorable(summary.effortField());
        shots.forEach((mean, each) -> jobs.add(mean, amplification, 0, each, most));
        return new Plan(
                List.of(circuit),
                jobs.jobs(),
                granularity.shotsPerExecution(),
                summary.of(
                        List.of(new AmplitudeSummary.Rung(circuit, amplification.power())),
                        cost,
                        needs,
                        noiseFactor,
                        warnings));
    }
}
