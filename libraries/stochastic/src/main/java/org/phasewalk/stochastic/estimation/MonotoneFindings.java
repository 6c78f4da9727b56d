package org.phasewalk.stochastic.estimation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.means.Interval;

/**
 * Puts the points of a quantity that cannot fall, or cannot rise, into that order. Resolved values are replaced by their
 * isotonic regression. An unresolved point then takes what its nearest resolved neighbours imply, since its own interval
 * is a bound that spends no confidence. No other interval is narrowed, so each keeps its coverage.
 */
final class MonotoneFindings {
    /** Neighbouring points that share one value, which is their mean weighted by precision. */
    private record Pool(int points, double weight, double value) {
        Pool with(Pool other) {
            double total = weight + other.weight;
            return new Pool(points + other.points, total, value + (other.value - value) * (other.weight / total));
        }
    }

    private MonotoneFindings() {}

    /** @param keys one for each finding; the true values never fall as the key rises */
    static List<Finding> rising(List<Double> keys, List<Finding> findings) {
        return inOrderOf(keys, findings, sorted -> {
            poolViolators(sorted);
            fillUnresolved(sorted);
        });
    }

    /** As {@link #rising}, but each value is one of those that were found, and no average of them. */
    static List<Finding> sorted(List<Double> keys, List<Finding> findings) {
        double[] values = findings.stream()
                .mapToDouble(finding -> finding.interval().value())
                .sorted()
                .toArray();
        return inOrderOf(
                keys,
                findings,
                sorted -> IntStream.range(0, values.length)
                        .forEach(rank -> sorted.set(rank, sorted.get(rank).at(values[rank]))));
    }

    private static List<Finding> inOrderOf(List<Double> keys, List<Finding> findings, Consumer<List<Finding>> change) {
        List<Integer> order = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .toList();
        List<Finding> sorted = new ArrayList<>(order.stream().map(findings::get).toList());
        change.accept(sorted);
        List<Finding> restored = new ArrayList<>(findings);
        IntStream.range(0, order.size()).forEach(rank -> restored.set(order.get(rank), sorted.get(rank)));
        return restored;
    }

    /** @param keys one for each finding; the true values never rise with the key */
    static List<Finding> falling(List<Double> keys, List<Finding> findings) {
        return rising(keys.stream().map(key -> -key).toList(), findings);
    }

    /** The pool-adjacent-violators algorithm, over the resolved points. */
    private static void poolViolators(List<Finding> sorted) {
        int[] resolved = IntStream.range(0, sorted.size())
                .filter(index -> sorted.get(index).resolved())
                .toArray();
        double widest = Arrays.stream(resolved)
                .mapToDouble(index -> sorted.get(index).interval().halfWidth())
                .max()
                .orElse(0);
        Deque<Pool> pools = new ArrayDeque<>();
        for (int index : resolved) {
            Interval interval = sorted.get(index).interval();
            double share = widest > 0 ? Math.max(1e-6, interval.halfWidth() / widest) : 1;
            Pool pool = new Pool(1, 1 / (share * share), interval.value());
            while (!pools.isEmpty() && pools.getLast().value() > pool.value()) {
                pool = pools.removeLast().with(pool);
            }
            pools.add(pool);
        }
        int next = 0;
        for (Pool pool : pools) {
            for (int member = 0; member < pool.points(); member++, next++) {
                sorted.set(resolved[next], sorted.get(resolved[next]).at(pool.value()));
            }
        }
    }

    private static void fillUnresolved(List<Finding> sorted) {
        Interval before = new Interval(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
        double last = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < sorted.size(); index++) {
            Finding finding = sorted.get(index);
            Interval own = finding.interval();
            if (finding.resolved()) {
                before = own;
            } else {
                Interval after = sorted.subList(index, sorted.size()).stream()
                        .filter(Finding::resolved)
                        .map(Finding::interval)
                        .findFirst()
                        .orElse(new Interval(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY));
                boolean certain = finding.restsOnBounds();
                double low = certain ? Math.min(own.high(), Math.max(own.low(), before.low())) : own.low();
                double high = certain ? Math.max(low, Math.min(own.high(), after.high())) : own.high();
                double value = Math.max(last, Math.min(after.value(), Math.max(low, Math.min(high, own.value()))));
                sorted.set(index, new Finding(new Interval(value, low, high), finding.prior(), false).at(value));
            }
            last = sorted.get(index).interval().value();
        }
    }
}
