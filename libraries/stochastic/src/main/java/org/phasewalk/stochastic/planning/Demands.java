package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.EvenSample;
import org.phasewalk.stochastic.request.Request;

/**
 * The functions that a request's series must serve.
 *
 * @param sample an even few of each quantity's, which guide the search
 */
record Demands(List<Demand> all, List<Demand> sample) {
    private static final int SAMPLED = 16;

    static Demands of(Request request, Goals goals) {
        List<Demand> all = new ArrayList<>();
        List<Demand> sample = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            List<Demand> demands = of(goals, position);
            all.addAll(demands);
            sample.addAll(EvenSample.of(demands, SAMPLED));
        }
        return new Demands(all, sample);
    }

    private static List<Demand> of(Goals goals, int position) {
        return goals.requirements(position).seriesIntegrands().stream()
                .map(integrand -> new Demand(position, integrand))
                .toList();
    }
}
