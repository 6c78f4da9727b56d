package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Probe;

/** Schedules a request that gives each circuit's shots. */
final class FixedShotsScheduler {
    private FixedShotsScheduler() {}

    static SamplingSchedule schedule(SamplingContext context, long asked) {
        ShotGranularity granularity = ShotGranularity.forShots(asked, context.limit(), context.hardware());
        long shots = granularity.rounded(asked);
        List<ProbeExperiment> series = series(context, shots);
        List<ProbeExperiment> experiments = ProbeExperiment.ofNamed(context.named(), named -> shots);
        experiments.addAll(series);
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
        SamplingJobs jobs = context.jobs(new ShotAllocation(experiments, 0, granularity));
        return new SamplingSchedule(
                jobs, granularity, new ErrorForecast(context, series, named -> shots, jobs.correctionShots()));
    }

    private static List<ProbeExperiment> series(SamplingContext context, long shots) {
        if (context.seriesTargets().all().isEmpty()) {
            return List.of();
        }
        ShotsSearch search =
                new ShotsSearch(context.goals().domain(), context.noise().amplification() / shots, context.z());
        return search.best(context.seriesTargets()).vectors().stream()
                .map(vector -> new ProbeExperiment(new Probe(vector, 0), false, shots, shots))
                .toList();
    }
}
