package org.phasewalk.stochastic.planning;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.MeanEstimand;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.request.Request;

/** Adds up what a schedule costs, and says what its user should know before paying. */
final class SamplingSummary {
    private static final double WEAK_SIGNAL = 0.2;

    private static final long SHOTS_PER_PROVIDER_JOB = 10_000_000;

    private SamplingSummary() {}

    /** What a schedule takes, or a multiple of it. QPU seconds leave out the provider's time for each of its jobs, except for those that twirls and checks add. */
    private record Cost(
            double circuits, double executions, double shots, double oracleCalls, double mostShots, double seconds) {
        static Cost of(SamplingContext context, SamplingSchedule schedule) {
            long[] shots = new long[context.circuits().all().size()];
            int circuits = 0;
            long executions = 0;
            long oracleCalls = 0;
            long mostShots = 0;
            ProviderJobCounter providerJobs = new ProviderJobCounter();
            for (SamplingJob job : schedule.jobs().unbound()) {
                long runs = 0;
                double gates = 0;
                for (SamplingJob.Slot slot : job.slots()) {
                    int position = context.circuits().position(slot.purpose());
                    shots[position] += slot.shots();
                    oracleCalls += slot.shots() * slot.purpose().oracleCalls();
                    mostShots = Math.max(mostShots, slot.shots());
                    long more = schedule.granularity().executions(slot.shots());
                    runs += more;
                    gates += (double) more
                            * context.circuits()
                                    .all()
                                    .get(position)
                                    .operations()
                                    .size();
                }
                circuits += job.circuits();
                executions += runs;
                providerJobs.add((double) runs, gates);
            }
            Calibration calibration = context.calibration();
            double seconds = calibration == null
                    ? 0
                    : IntStream.range(0, shots.length)
                            .mapToDouble(position -> QpuTime.seconds(
                                    context.circuits().all().get(position), calibration, shots[position]))
                            .sum();
            return new Cost(
                    circuits,
                    (double) executions,
                    (double) Arrays.stream(shots).sum(),
                    (double) oracleCalls,
                    (double) mostShots,
                    seconds
                            + (context.hardware() && context.safeguards().dividesShots()
                                    ? providerJobs.secondsAfterTheFirst()
                                    : 0));
        }

        /** This cost, and so many times another. */
        Cost plus(double times, Cost other) {
            return new Cost(
                    circuits + Math.ceil(Math.min(times, SamplingPlanner.MAX_ROUNDS - 1) * other.circuits),
                    executions + Math.ceil(times * other.executions),
                    shots + Math.floor(times * other.shots),
                    oracleCalls + Math.floor(times * other.oracleCalls),
                    Math.max(mostShots, Math.floor(times * other.mostShots)),
                    seconds + times * other.seconds);
        }
    }

    static PlanSummary of(SamplingContext context, SamplingSchedule schedule) {
        return summary(
                context,
                schedule,
                Cost.of(context, schedule),
                schedule.forecast().budgets(),
                null);
    }

    /**
     * The summary of a campaign in rounds. Its later rounds may take what the budget allows or, if there is none, a multiple
     * of their forecast. A budget below the forecast leaves the forecast in the summary, and so is refused.
     *
     * @param last the forecast of the last round, where the first only locates some values
     */
    static PlanSummary ofRounds(
            SamplingContext context,
            DemandScheduler.Outcome first,
            Optional<SamplingSchedule> last,
            List<Integer> refined,
            double headroom) {
        Cost opening = Cost.of(context, first.schedule());
        Cost closing = last.map(schedule -> Cost.of(context, schedule)).orElse(opening);
        Cost repeated = first.smoothed().isEmpty() || closing.shots() > opening.shots() ? closing : opening;
        double expected = opening.shots() + (last.isPresent() ? closing.shots() : 0);
        double storable = Math.min(
                context.maxShots(),
                SamplingSchedule.MAX_EXECUTIONS
                        / 2.0
                        * first.schedule().granularity().shotsPerExecution());
        double times = Math.min(
                allowed(context, opening, repeated).orElse(headroom), (storable - opening.shots()) / repeated.shots());
        Map<Integer, ErrorBudget> budgets =
                new TreeMap<>(first.schedule().forecast().budgets());
        last.ifPresent(schedule -> budgets.putAll(schedule.forecast().budgets()));
        return summary(
                context,
                first.schedule(),
                opening.plus(Math.max(times, (expected - opening.shots()) / repeated.shots()), repeated),
                budgets,
                new RoundsForecast(refined, SamplingPlanner.MAX_ROUNDS, (long) opening.shots(), (long) expected));
    }

    /** How many times the budget can pay for a round, after the first; empty if it sets no limit. */
    private static OptionalDouble allowed(SamplingContext context, Cost opening, Cost round) {
        Long shots = context.request().budget().shots();
        Double seconds = context.request().budget().seconds();
        DoubleStream.Builder limits = DoubleStream.builder();
        if (shots != null) {
            limits.add(((double) shots - opening.shots()) / round.shots());
        }
        if (seconds != null && round.seconds() > 0) {
            double fixed =
                    opening.seconds() + providerSeconds(context, opening.shots(), SamplingPlanner.MAX_ROUNDS + 1);
            double perRound = round.seconds()
                    + (context.hardware()
                            ? ProviderJobCounter.SECONDS_EACH * round.shots() / SHOTS_PER_PROVIDER_JOB
                            : 0);
            limits.add(Math.nextDown((float) ((seconds - fixed) / perRound)));
        }
        return limits.build().min();
    }

    private static double providerSeconds(SamplingContext context, double shots, int rounds) {
        return context.hardware()
                ? ProviderJobCounter.SECONDS_EACH * (Math.ceil(shots / SHOTS_PER_PROVIDER_JOB) + rounds - 1)
                : 0;
    }

    private static PlanSummary summary(
            SamplingContext context,
            SamplingSchedule first,
            Cost cost,
            Map<Integer, ErrorBudget> budgets,
            @Nullable RoundsForecast rounds) {
        Calibration calibration = context.calibration();
        ParametrisedCircuit experiment = context.circuits().experiment();
        return new PlanSummary(
                context.request().backend().toString(),
                calibration == null ? null : calibration.id(),
                (int) cost.circuits(),
                (int) cost.executions(),
                (long) cost.shots(),
                (long) cost.oracleCalls(),
                (long) cost.mostShots(),
                experiment.qubits().size(),
                experiment.twoQubitGates(),
                experiment.depth(),
                calibration == null
                        ? null
                        : providerSeconds(context, cost.shots(), rounds == null ? 1 : rounds.most()) + cost.seconds(),
                context.noise().signal(),
                context.scheme().labels(),
                List.copyOf(budgets.values()),
                warnings(context, first),
                rounds,
                PlanSummary.noiseOf(context.request()),
                PlanSummary.suppressionOf(context.safeguards()),
                context.safeguards().check(),
                List.of());
    }

    private static List<String> warnings(SamplingContext context, SamplingSchedule schedule) {
        Request request = context.request();
        Set<String> warnings = new LinkedHashSet<>(request.warnings());
        Double signal = context.noise().signal();
        if (signal != null && signal < WEAK_SIGNAL) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The expected signal is %.2g of the ideal one, too weak to be worth the shots: the device's noise will dominate. Use fewer steps or a better device.",
                    signal));
        }
        request.effort()
                .fixedShots()
                .ifPresent(asked -> warnings.addAll(schedule.granularity().roundingWarnings(asked)));
        for (int position = 0; position < request.estimate().size(); position++) {
            warnings.addAll(context.goals().requirements(position).warnings());
            if (request.tolerances().isEmpty() && addsNothing(context, position, schedule)) {
                warnings.add(
                        Goals.field(position)
                                + ": these shots may add next to nothing to what bounds on the process say without any. Give an accuracy to learn what it would take.");
            }
        }
        warnings.addAll(schedule.forecast().warnings());
        warnings.addAll(CoverageWarnings.of(
                request,
                context.calibration() != null,
                context.safeguards().check(),
                context.safeguards().twirls()));
        return List.copyOf(warnings);
    }

    /** Whether a mean's error budget is as wide as its prior. A rough function's is only the worst case, and is warned of. */
    private static boolean addsNothing(SamplingContext context, int position, SamplingSchedule schedule) {
        List<Estimand> estimands = context.estimands(position);
        ErrorBudget budget = schedule.forecast().budgets().get(position);
        if (budget == null || estimands.size() != 1 || !(estimands.get(0) instanceof MeanEstimand mean)) {
            return false;
        }
        double prior = mean.error(MeasuredEvidence.prior());
        return prior > 0
                && budget.halfWidth() >= 0.8 * prior
                && mean.function().threshold().isEmpty();
    }
}
