package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.EvenSample;
import org.phasewalk.stochastic.request.Request;

/**
 * The functions that a request's series must approximate.
 *
 * @param sample a few evenly spaced functions of each quantity, on which the search for frequencies is run
 */
record SeriesTargets(List<SeriesTarget> all, List<SeriesTarget> sample) {
    private static final int SAMPLED = 16;

    static SeriesTargets of(Request request, Goals goals) {
        List<SeriesTarget> all = new ArrayList<>();
        List<SeriesTarget> sample = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            List<SeriesTarget> seriesTargets = of(goals, position);
            all.addAll(seriesTargets);
            sample.addAll(EvenSample.of(seriesTargets, SAMPLED));
        }
        return new SeriesTargets(all, sample);
    }

    private static List<SeriesTarget> of(Goals goals, int position) {
        return goals.requirements(position).seriesIntegrands().stream()
                .map(integrand -> new SeriesTarget(position, integrand))
                .toList();
    }
}
