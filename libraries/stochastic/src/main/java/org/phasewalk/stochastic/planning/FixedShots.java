package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Probe;

/** Schedules a request that gives each circuit's shots. */
final class FixedShots {
    private FixedShots() {}

    static Schedule schedule(Problem problem, long asked) {
        Granularity granularity = Granularity.forShots(asked, problem.limit(), problem.hardware());
        long shots = granularity.rounded(asked);
        List<Experiment> series = series(problem, shots);
        List<Experiment> experiments = Experiment.ofNamed(problem.named(), named -> shots);
        experiments.addAll(series);
        double executions = 2.0 * problem.levels() * experiments.size() * (double) granularity.executions(shots);
        if (executions > Schedule.MOST_EXECUTIONS) {
            throw new InvalidRequestException(
                    "shots",
                    String.format(
                            Locale.ROOT,
                            "would take %,.0f executions of %,d shots, and a campaign may have %,d",
                            executions,
                            granularity.shotsPerExecution(),
                            Schedule.MOST_EXECUTIONS));
        }
        Jobs jobs = problem.jobs(new Allocation(experiments, 0, granularity));
        return new Schedule(jobs, granularity, new Forecast(problem, series, named -> shots, jobs.correctionShots()));
    }

    private static List<Experiment> series(Problem problem, long shots) {
        if (problem.demands().all().isEmpty()) {
            return List.of();
        }
        ShotsSearch search =
                new ShotsSearch(problem.goals().domain(), problem.noise().amplification() / shots, problem.z());
        return search.best(problem.demands()).vectors().stream()
                .map(vector -> new Experiment(new Probe(vector, 0), false, shots, shots))
                .toList();
    }
}
