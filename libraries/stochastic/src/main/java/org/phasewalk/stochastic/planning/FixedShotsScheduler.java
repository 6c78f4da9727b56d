package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.inference.internal.GuessedEvidence;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.series.Frequencies;

/** Schedules a request that gives each circuit's shots. */
final class FixedShotsScheduler {
    /** Where devices share a campaign, a circuit has this many executions, so that each device can measure all of them. */
    private static final int MIN_SHARED_EXECUTIONS = 4;

    private FixedShotsScheduler() {}

    /** @param maxPairs the most frequencies that one series may have */
    static SamplingSchedule schedule(
            SamplingContext context, long overAllTiles, SeriesGroup.Sharing sharing, int maxPairs) {
        long asked = ShotGranularity.ceiling(overAllTiles, context.tiles());
        int limit = context.request().placement().hasSeveralDevices()
                ? (int) Math.min(context.limit(), ShotGranularity.ceiling(asked, MIN_SHARED_EXECUTIONS))
                : context.limit();
        ShotGranularity undivided = ShotGranularity.forShots(asked, limit, context.hardware());
        boolean divided = context.safeguards().dividesShots();
        long shots = divided ? asked : undivided.rounded(asked);
        List<ScheduledSeries> series = series(context, shots, sharing, maxPairs);
        List<ProbeExperiment> experiments = ProbeExperiment.ofNamed(context.named(), named -> shots);
        series.forEach(each -> experiments.addAll(each.experiments()));
        ShotGranularity granularity = divided
                ? ShotGranularity.forDividedShots(
                        asked,
                        context.jobSize().pieces((double) asked, experiments.size()),
                        context.limit(),
                        context.hardware())
                : undivided;
        double executions = 2.0 * context.levels() * experiments.size() * (double) granularity.executions(shots);
        if (executions > SamplingSchedule.MAX_EXECUTIONS) {
            throw new InvalidRequestException(
                    "shots",
                    String.format(
                            Locale.ROOT,
                            "would take %,.0f executions of %,d shots, and a campaign may have %,d",
                            executions,
                            granularity.shotsPerExecution(),
                            SamplingSchedule.MAX_EXECUTIONS));
        }
        SamplingJobs jobs = context.jobs(new ShotAllocation(experiments, 0, granularity), SamplingRound.FIRST);
        return new SamplingSchedule(
                jobs,
                granularity,
                new ErrorForecast(context, series, context.named(), named -> shots, jobs.correctionShots()));
    }

    private static List<ScheduledSeries> series(
            SamplingContext context, long shots, SeriesGroup.Sharing sharing, int maxPairs) {
        Evidence guess = new GuessedEvidence();
        Evidence prior = MeasuredEvidence.prior();
        double variance = context.noise().amplification() / shots;
        List<SeriesGroup.Need> needs = new ArrayList<>();
        for (int position = 0; position < context.request().estimate().size(); position++) {
            for (Estimand estimand : context.estimands(position)) {
                // No error is wanted. A point that has to be located first is
                // looked for wherever bounds allow it to be.
                double error = estimand.dependsOnValues() ? estimand.error(prior) : Math.sqrt(variance);
                for (Demand demand : estimand.demands(guess, error, false)) {
                    needs.add(SeriesGroup.Need.of(context, position, demand, 0));
                }
            }
        }
        List<ScheduledSeries> series = new ArrayList<>();
        for (SeriesGroup group : SeriesGroup.of(needs, sharing)) {
            Frequencies frequencies = new ShotsSearch(group.domain(), variance, context.z(), maxPairs).best(group);
            series.add(ScheduledSeries.of(
                    SamplingRound.FIRST.label(group, series.size()), group, frequencies, circuit -> shots));
        }
        return series;
    }
}
