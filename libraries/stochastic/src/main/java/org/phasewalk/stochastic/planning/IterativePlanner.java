package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.amplitude.Amplification;
import org.phasewalk.stochastic.amplitude.likelihood.PowerLikelihood;
import org.phasewalk.stochastic.amplitude.rounds.Ladder;
import org.phasewalk.stochastic.amplitude.rounds.RoundRule;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;
import org.phasewalk.stochastic.request.Suppression;

/**
 * Plans iterative amplitude estimation. Each circuit's purpose records the information that its mean needs, so later
 * rounds follow from what is stored and never repeat the search for a series.
 */
final class IterativePlanner implements MethodPlanner {
    /** The accuracy at which the rounds end when the request gives shots instead of an accuracy. */
    private static final Effort.Accuracy DEFAULT_ACCURACY =
            new Effort.Accuracy(Effort.DEFAULT_ERROR, Effort.DEFAULT_CONFIDENCE);

    private record Mean(Purpose purpose, long information) {}

    private record Due(Mean mean, RoundRule.Round round) {}

    private final Request request;

    /** The shots that the request gives each circuit, or zero. */
    private final long asked;

    IterativePlanner(Request request) {
        this.request = request;
        asked = request.effort().fixedShots().orElse(0);
    }

    @Override
    public Plan plan(Target target) {
        AmplitudeSummary summary = new AmplitudeSummary(request, target);
        int shotsPerExecution =
                summary.granularity(asked > 0 ? asked : RoundRule.ROUND_SHOTS).shotsPerExecution();
        AmplitudeRequirements needs = needs();
        List<Mean> means = means(needs);
        RoundRule rule = rule(shotsPerExecution);
        long maxShots = new AmplitudeJobs(request, shotsPerExecution, 0).maxShots(0);
        AmplitudeCost cost = means.stream()
                .map(mean -> cost(rule.allowance(mean.information()), shotsPerExecution, maxShots))
                .reduce(AmplitudeCost.NOTHING, AmplitudeCost::plus)
                .twirled(AmplitudeJobs.twirls(request), summary.hardware());
        cost.requireStorable(summary.effortField());
        List<ParametrisedCircuit> ladder = ladder(means, target.calibration());
        List<String> warnings = new ArrayList<>();
        if (asked > 0) {
            warnings.add(
                    "shots: method iterative gives each circuit these shots, and runs rounds until it reaches ±%s. For another error, give accuracy instead."
                            .formatted(DEFAULT_ACCURACY.error()));
            warnings.addAll(new ShotGranularity(shotsPerExecution, summary.hardware()).roundingWarnings(asked));
        }
        return new Plan(
                ladder,
                jobs(
                        means.stream()
                                .map(mean -> new Due(mean, rule.first(mean.information())))
                                .toList(),
                        shotsPerExecution,
                        0,
                        request.safeguards().twirls()),
                shotsPerExecution,
                summary.of(
                        IntStream.range(0, ladder.size())
                                .mapToObj(rung -> new AmplitudeSummary.Rung(ladder.get(rung), Ladder.power(rung)))
                                .toList(),
                        cost,
                        needs,
                        1,
                        warnings));
    }

    @Override
    public List<ParametrisedCircuit> compile(Calibration calibration) {
        try {
            return ladder(means(needs()), calibration);
        } catch (OutOfReachException e) {
            throw new InvalidRequestException("accuracy", "cannot be promised: " + e.getMessage());
        }
    }

    @Override
    public List<ParametrisedCircuit> compile(Calibration calibration, int count) {
        return new AmplitudeCircuits(request, calibration).ladder(count - 1);
    }

    @Override
    public List<List<PlannedCircuit>> nextRound(
            int shotsPerExecution, int firstId, Iterable<? extends Counted> counted) {
        Map<Mean, PowerLikelihood> counts = new LinkedHashMap<>();
        boolean twirled = false;
        for (Counted circuit : counted) {
            Purpose purpose = circuit.purpose();
            twirled |= purpose.twirl() != null;
            Amplification amplification = Objects.requireNonNull(purpose.amplification());
            if (circuit.counts().shots() > 0) {
                Purpose plain = purpose.with(null);
                counts.computeIfAbsent(new Mean(plain, amplification.information()), first -> new PowerLikelihood())
                        .add(amplification.power(), circuit.counts());
            }
        }
        RoundRule rule = rule(shotsPerExecution);
        List<Due> due = new ArrayList<>();
        counts.forEach((mean, likelihood) ->
                rule.next(mean.information(), likelihood).ifPresent(round -> due.add(new Due(mean, round))));
        // Sorted by Grover power, each job needs only a few of the gate sequences.
        due.sort(Comparator.comparingInt(each -> each.round().rung()));
        return jobs(due, shotsPerExecution, firstId, twirled);
    }

    private AmplitudeRequirements needs() {
        return AmplitudeRequirements.of(request, asked > 0 ? DEFAULT_ACCURACY : request.effort());
    }

    private static List<Mean> means(AmplitudeRequirements needs) {
        double perWorth = PowerLikelihood.INFORMATION_PER_WORTH * Math.pow(needs.widening(RoundRule.ROUND_SHOTS), 2);
        return needs.worth().entrySet().stream()
                .map(need -> new Mean(need.getKey(), (long) Math.ceil(perWorth * need.getValue())))
                .toList();
    }

    private List<ParametrisedCircuit> ladder(List<Mean> means, @Nullable Calibration calibration) {
        long most = means.stream().mapToLong(Mean::information).max().orElseThrow();
        return new AmplitudeCircuits(request, calibration).ladder(RoundRule.topRung(most, asked));
    }

    private RoundRule rule(int shotsPerExecution) {
        return new RoundRule(
                asked,
                unit(shotsPerExecution),
                Interval.deviationsFor(request.effort().confidence()));
    }

    /** The shots of every round are a multiple of this number. */
    private long unit(int shotsPerExecution) {
        return new ShotGranularity(shotsPerExecution, request.backend().kind().isHardware())
                .rounded(Math.max(1, asked));
    }

    private long perCircuit(int shotsPerExecution) {
        return asked > 0 ? unit(shotsPerExecution) : Long.MAX_VALUE;
    }

    /** @param maxShots the shots above which a circuit is split, so that it fits in a job */
    private AmplitudeCost cost(RoundRule.Allowance allowance, int shotsPerExecution, long maxShots) {
        long unit = unit(shotsPerExecution);
        long perCircuit = Math.min(perCircuit(shotsPerExecution), allowance.shotsInOneRound());
        long uncut = asked > 0 ? allowance.shots() / unit : allowance.rounds();
        long circuits = uncut * ShotGranularity.ceiling(perCircuit, maxShots);
        long executions = allowance.shots() / shotsPerExecution + (unit % shotsPerExecution == 0 ? 0 : circuits);
        return new AmplitudeCost(
                (double) circuits,
                (double) Math.min(executions, uncut * ShotGranularity.ceiling(perCircuit, shotsPerExecution)),
                (double) allowance.shots(),
                (double) allowance.oracleCalls(),
                Math.min(perCircuit, maxShots),
                allowance.rounds());
    }

    /** @param twirled whether the campaign's gate sequences are, which the request cannot tell if its default gave way */
    private List<List<PlannedCircuit>> jobs(List<Due> due, int shotsPerExecution, int firstId, boolean twirled) {
        Safeguards safeguards =
                new Safeguards(twirled ? List.of(Suppression.TWIRLING) : List.of(), false, true, true, true);
        AmplitudeJobs jobs = new AmplitudeJobs(request.withSafeguards(safeguards), shotsPerExecution, firstId);
        for (Due each : due) {
            int rung = each.round().rung();
            jobs.add(
                    each.mean().purpose(),
                    new Amplification(Ladder.power(rung), 0, each.mean().information()),
                    rung,
                    each.round().shots(),
                    perCircuit(shotsPerExecution));
        }
        return jobs.jobs();
    }
}
