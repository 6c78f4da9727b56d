package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.PaperProtocol;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;

/**
 * The functions that a request's series must serve.
 *
 * @param sample an even few of each quantity's, which guide the search
 */
record Demands(List<Demand> all, List<Demand> sample) {
    private static final int SAMPLED = 16;
    private static final int MOST_THRESHOLDS = 256;

    static Demands of(Request request, Goals goals) {
        List<Demand> all = new ArrayList<>();
        List<Demand> sample = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            List<Demand> demands = of(request, goals, position);
            all.addAll(demands);
            sample.addAll(evenly(demands, SAMPLED));
        }
        return new Demands(all, sample);
    }

    /** A quantile may turn out to be anywhere, so it needs the whole distribution function. */
    private static List<Demand> of(Request request, Goals goals, int position) {
        if (request.estimate().get(position) instanceof Quantity.Quantile) {
            return evenly(goals.domain().sums(), MOST_THRESHOLDS).stream()
                    .map(sum -> new Demand(position, Goals.atMost(position, sum[0])))
                    .toList();
        }
        return PaperProtocol.of(request, position).isPresent()
                ? List.of()
                : goals.integrands(position).stream()
                        .map(integrand -> new Demand(position, integrand))
                        .toList();
    }

    private static <T> List<T> evenly(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(index -> items.get((int) ((index + 0.5) * items.size() / most)))
                        .toList();
    }
}
