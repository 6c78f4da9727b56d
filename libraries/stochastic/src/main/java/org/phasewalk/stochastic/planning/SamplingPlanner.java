package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.inference.internal.GuessedEvidence;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/**
 * Plans {@code method: pauli}, which samples the data qubit's X and Y. One round is enough where bounds tell how many
 * shots an accuracy takes. Where that depends on the answer, a first round locates it, and {@link SamplingRefiner} plans
 * the others.
 */
final class SamplingPlanner implements MethodPlanner {
    static final int MAX_ROUNDS = 8;

    /** Without a budget, later rounds may take this many times the shots that were forecast for them. */
    private static final double HEADROOM = 8;

    /** A budget that would cut a series to less than this fraction of its length is refused instead. */
    private static final int MAX_SHORTENING = 6;

    private final Request request;
    private final boolean inRounds;

    /** @param inRounds false to plan a single round from a guess, as the means of amplitude estimation are */
    SamplingPlanner(Request request, boolean inRounds) {
        this.request = request;
        this.inRounds = inRounds;
    }

    @Override
    public Plan plan(Target target) {
        return plan(SamplingContext.of(request, target));
    }

    /** Takes the preferred way to measure unless it is out of reach or over the budget, and another is neither. */
    Plan plan(SamplingContext context) {
        Plan preferred;
        try {
            preferred = plan(context, SeriesGroup.Sharing.IF_MEASURED_ANYWAY, Integer.MAX_VALUE);
        } catch (OutOfReachException e) {
            // No series does better on the whole sum than on a projection.
            boolean hopeless = e.obstacle() == OutOfReachException.Obstacle.SERIES
                    && !context.goals().measurands().usesWholeSum();
            return (hopeless ? Optional.<Plan>empty() : otherSharing(context)).orElseThrow(() -> e);
        }
        double excess = Budgets.excess(request.budget(), preferred.summary());
        return excess <= 1
                ? preferred
                : otherSharing(context)
                        .or(() -> shorterSeries(context, preferred))
                        .orElse(preferred);
    }

    private Optional<Plan> otherSharing(SamplingContext context) {
        return Stream.of(SeriesGroup.Sharing.ALWAYS, SeriesGroup.Sharing.NEVER)
                .filter(sharing -> context.goals().measurands().hasProjections())
                .flatMap(sharing -> withinBudget(context, sharing, Integer.MAX_VALUE).stream())
                .findFirst();
    }

    /** Under fixed shots, the length of a series over unlisted sums is the planner's own choice, so it gives way to a budget. */
    private Optional<Plan> shorterSeries(SamplingContext context, Plan preferred) {
        if (request.effort().fixedShots().isEmpty()
                || !context.goals().measurands().hasUnlistedSums()) {
            return Optional.empty();
        }
        int pairs = preferred.summary().circuits() / (2 * context.levels());
        return IntStream.iterate(pairs, most -> most >= Math.max(1, pairs / MAX_SHORTENING), most -> most * 3 / 4)
                .boxed()
                .flatMap(most -> withinBudget(context, SeriesGroup.Sharing.ALWAYS, most).stream())
                .findFirst()
                .map(
                        plan -> plan.withWarnings(
                                List.of(
                                        "budget: it pays for fewer frequencies than the planner would choose, so the intervals are wider.")));
    }

    private Optional<Plan> withinBudget(SamplingContext context, SeriesGroup.Sharing sharing, int maxPairs) {
        try {
            return Optional.of(plan(context, sharing, maxPairs))
                    .filter(plan -> Budgets.excess(request.budget(), plan.summary()) <= 1);
        } catch (OutOfReachException | InvalidRequestException e) {
            return Optional.empty();
        }
    }

    private Plan plan(SamplingContext context, SeriesGroup.Sharing sharing, int maxPairs) {
        return request.effort().accept(new Effort.Visitor<Plan>() {
            @Override
            public Plan shots(Effort.Shots effort) {
                SamplingSchedule schedule =
                        FixedShotsScheduler.schedule(context, effort.perCircuit(), sharing, maxPairs);
                return planOf(context, schedule, SamplingSummary.of(context, schedule));
            }

            @Override
            public Plan accuracy(Effort.Accuracy effort) {
                return forAccuracy(context, sharing);
            }
        });
    }

    private static Plan planOf(SamplingContext context, SamplingSchedule first, PlanSummary summary) {
        return new Plan(
                context.circuits().all(),
                first.jobs(),
                first.granularity().shotsPerExecution(),
                summary,
                context.layout().stream().toList());
    }

    private Plan forAccuracy(SamplingContext context, SeriesGroup.Sharing sharing) {
        RoundAims rule = new RoundAims(context);
        Evidence guess = new GuessedEvidence();
        List<DemandScheduler.Aim> aims = IntStream.range(0, request.estimate().size())
                .boxed()
                .flatMap(position -> rule.guessed(position, guess).stream())
                .toList();
        Predicate<DemandScheduler.Aim> piloted = aim -> inRounds && rule.dependsOnValues(aim.position());
        List<DemandScheduler.Aim> later = aims.stream().filter(piloted).toList();
        DemandScheduler scheduler = new DemandScheduler(context, SamplingRound.FIRST, guess, sharing);
        Optional<SamplingSchedule> last = later.isEmpty()
                ? Optional.empty()
                : Optional.of(scheduler.schedule(later, List.of()).schedule());
        DemandScheduler.Outcome first = scheduler.schedule(
                aims.stream()
                        .map(aim -> piloted.test(aim) ? aim.asPilot() : aim)
                        .toList(),
                context.named());
        Set<Integer> refined = new TreeSet<>(first.smoothed());
        later.forEach(aim -> refined.add(aim.position()));
        if (refined.isEmpty() || !inRounds) {
            return planOf(context, first.schedule(), SamplingSummary.of(context, first.schedule()));
        }
        // A default that had to give way is already at what is worth paying for.
        boolean gaveWay = refined.stream()
                .flatMap(position -> request.tolerance(position).stream())
                .anyMatch(tolerance ->
                        tolerance.source() == Tolerance.Source.DEFAULT && tolerance.error() > Effort.DEFAULT_ERROR);
        return planOf(
                context,
                first.schedule(),
                SamplingSummary.ofRounds(context, first, last, List.copyOf(refined), gaveWay ? 1 : HEADROOM));
    }

    @Override
    public List<ParametrisedCircuit> compile(Calibration calibration) {
        return layout(calibration, 0).tiles().get(0);
    }

    @Override
    public DeviceLayout layout(Calibration calibration, int count) {
        Scheme scheme = Scheme.of(request.mitigation());
        SamplingCircuits circuits = new SamplingCircuits(request, scheme, calibration);
        return new DeviceLayout(
                calibration,
                circuits.tiles(),
                1 / ExpectedNoise.of(circuits, scheme, request, calibration).amplification());
    }

    @Override
    public List<List<PlannedCircuit>> nextRound(
            int shotsPerExecution, int firstId, Iterable<? extends Counted> counted) {
        return List.of();
    }
}
