package org.phasewalk.stochastic.planning;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.MeanEstimand;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.request.Request;

/** Adds up what a schedule costs, and says what its user should know before paying. */
final class SamplingSummary {
    private static final double WEAK_SIGNAL = 0.2;

    private SamplingSummary() {}

    /**
     * What a schedule takes, or a multiple of it.
     *
     * @param seconds those of the shots alone
     * @param providerJobs on hardware, how many it fills
     */
    private record Cost(
            double circuits,
            double executions,
            double shots,
            double oracleCalls,
            double mostShots,
            double seconds,
            double providerJobs) {
        static Cost of(SamplingContext context, SamplingSchedule schedule) {
            List<ParametrisedCircuit> joined =
                    context.layout().map(DeviceLayout::joined).orElse(List.of());
            double[] secondsEach = joined.stream()
                    .mapToDouble(circuit ->
                            context.price().secondsPerShot(circuit, Objects.requireNonNull(context.calibration())))
                    .toArray();
            double[] sizeEach = joined.stream()
                    .mapToDouble(circuit -> ProviderJobLimits.sizeOfRow(
                            circuit, schedule.granularity().shotsPerExecution()))
                    .toArray();
            Cost total = new Cost(0, 0, 0, 0, 0, 0, 0);
            ProviderJobCounter counter = new ProviderJobCounter();
            for (SamplingJob job : schedule.jobs().unbound()) {
                double runs = 0;
                double shots = 0;
                double calls = 0;
                double most = 0;
                double seconds = 0;
                double size = 0;
                for (SamplingJob.Slot slot : job.slots()) {
                    int position = context.circuits().position(slot.purpose());
                    double taken = (double) slot.shots();
                    double more = (double) schedule.granularity().executions(slot.shots());
                    runs += more;
                    shots += taken;
                    calls += taken * slot.purpose().oracleCalls() * context.tiles();
                    most = Math.max(most, taken);
                    seconds += joined.isEmpty() ? 0 : taken * secondsEach[position];
                    size += joined.isEmpty() ? 0 : more * sizeEach[position];
                }
                counter.add(ProviderJobCounter.loadOf(runs, shots, size, seconds));
                total = total.plus(1, new Cost(job.circuits(), runs, shots, calls, most, seconds, 0));
            }
            double filled = context.price().lowest() ? total.shots / ProviderJobLimits.MAX_SHOTS : counter.jobs();
            return total.plus(1, new Cost(0, 0, 0, 0, 0, 0, context.hardware() ? filled : 0));
        }

        /** This cost, and so many times another. */
        Cost plus(double times, Cost other) {
            return new Cost(
                    circuits + Math.ceil(Math.min(times, SamplingPlanner.MAX_ROUNDS - 1) * other.circuits),
                    executions + Math.ceil(times * other.executions),
                    shots + Math.floor(times * other.shots),
                    oracleCalls + Math.floor(times * other.oracleCalls),
                    Math.max(mostShots, Math.floor(times * other.mostShots)),
                    seconds + times * other.seconds,
                    providerJobs + times * other.providerJobs);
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
            double fixed = opening.seconds() + providerSeconds(context, opening, SamplingPlanner.MAX_ROUNDS + 1);
            double perRound = round.seconds() + context.price().secondsPerJob() * round.providerJobs();
            limits.add(Math.nextDown((float) ((seconds - fixed) / perRound)));
        }
        return limits.build().min();
    }

    /** What is charged for the provider jobs themselves. Each further round may leave one more of them part full. */
    private static double providerSeconds(SamplingContext context, Cost cost, int rounds) {
        return context.hardware() ? context.price().secondsPerJob() * (Math.ceil(cost.providerJobs()) + rounds - 1) : 0;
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
                        : providerSeconds(context, cost, rounds == null ? 1 : rounds.most()) + cost.seconds(),
                context.noise().signal(),
                context.scheme().labels(),
                List.copyOf(budgets.values()),
                warnings(context, first),
                rounds,
                PlanSummary.noiseOf(context.request()),
                PlanSummary.suppressionOf(context.safeguards()),
                context.safeguards().check(),
                List.of(),
                context.tiles(),
                List.of(),
                null);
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
        if (context.tiles() == 1) {
            request.effort()
                    .fixedShots()
                    .ifPresent(asked -> warnings.addAll(schedule.granularity().roundingWarnings(asked)));
        }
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
