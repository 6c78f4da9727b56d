package org.phasewalk.stochastic.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasewalk.stochastic.process.Cells;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/**
 * The distribution of the sum less its origin, by carrying each state's distribution of partial sums through the steps:
 * in arrays on a lattice, and in sorted maps where there is none or the arrays would be too large. Either gives up
 * after about a second's work.
 */
final class SumConvolution {
    private static final long MAX_MULTIPLICATIONS = 1_000_000_000;
    private static final long MAX_CELLS_HELD = 4_000_000;
    private static final long MAX_INSERTIONS = 1_500_000;
    static final int MAX_SUMS = 1 << 18;

    /** Arithmetic on subnormal numbers is a hundred times slower, so the far tails are cut before they get there. */
    private static final double NEGLIGIBLE = 1e-305;

    /** The probabilities of consecutive cells. */
    private static final class Run {
        long first = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        double[] masses = {};

        void cover(Run other, long move) {
            if (other.masses.length > 0) {
                first = Math.min(first, other.first + move);
                end = Math.max(end, other.end + move);
            }
        }

        long length() {
            return end > first ? end - first : 0;
        }

        void add(Run other, long move, double probability) {
            int shift = (int) (other.first + move - first);
            for (int cell = 0; cell < other.masses.length; cell++) {
                masses[cell + shift] += probability * other.masses[cell];
            }
        }

        void trim() {
            int from = 0;
            int to = masses.length;
            while (from < to && masses[from] < NEGLIGIBLE) {
                from++;
            }
            while (from < to && masses[to - 1] < NEGLIGIBLE) {
                to--;
            }
            masses = to - from == masses.length ? masses : Arrays.copyOfRange(masses, from, to);
            first += from;
            end = first + masses.length;
        }
    }

    private SumConvolution() {}

    static Optional<NavigableMap<double[], Double>> of(Chain chain) {
        return Cells.of(chain).flatMap(cells -> inArrays(chain, cells)).or(() -> inMaps(chain));
    }

    private static Optional<NavigableMap<double[], Double>> inArrays(Chain chain, Cells cells) {
        List<Run> runs = List.of(new Run());
        runs.get(0).first = 0;
        runs.get(0).end = 1;
        runs.get(0).masses = new double[] {1};
        double work = 0;
        for (Step step : chain.steps()) {
            List<Run> before = runs;
            List<Run> after = Stream.generate(Run::new).limit(step.nextStates()).toList();
            long[] moves = cells.moves(step);
            step.forEach(
                    (state, outcome, probability, next) -> after.get(next).cover(before.get(state), moves[outcome]));
            double held =
                    after.stream().mapToDouble(run -> (double) run.length()).sum();
            work += held * step.fanOut();
            if (held > MAX_CELLS_HELD || work > MAX_MULTIPLICATIONS) {
                return Optional.empty();
            }
            after.forEach(run -> run.masses = new double[(int) run.length()]);
            step.forEach((state, outcome, probability, next) ->
                    after.get(next).add(before.get(state), moves[outcome], probability));
            after.forEach(Run::trim);
            runs = after;
        }
        NavigableMap<double[], Double> sums = new TreeMap<>(Arrays::compare);
        for (Run run : runs) {
            for (int cell = 0; cell < run.masses.length && sums.size() <= MAX_SUMS; cell++) {
                if (run.masses[cell] > 0) {
                    sums.merge(cells.offset(run.first + cell), run.masses[cell], Double::sum);
                }
            }
        }
        return Optional.of(sums).filter(all -> all.size() <= MAX_SUMS);
    }

    private static Optional<NavigableMap<double[], Double>> inMaps(Chain chain) {
        Comparator<double[]> order = chain.orderOfSums();
        List<NavigableMap<double[], Double>> maps = emptyMaps(1, order);
        maps.get(0).put(new double[chain.dimensions()], 1.0);
        long work = 0;
        for (Step step : chain.steps()) {
            List<NavigableMap<double[], Double>> before = maps;
            long branches = step.fanOut()
                    * before.stream().mapToLong(NavigableMap::size).sum();
            work += branches;
            if (work > MAX_INSERTIONS || branches > 2L * MAX_SUMS) {
                return Optional.empty();
            }
            List<NavigableMap<double[], Double>> after = emptyMaps(step.nextStates(), order);
            step.forEach((state, outcome, probability, next) -> before.get(state)
                    .forEach((sum, mass) ->
                            after.get(next).merge(step.after(sum, outcome), probability * mass, Double::sum)));
            maps = after;
        }
        NavigableMap<double[], Double> sums = new TreeMap<>(order);
        maps.forEach(map -> map.forEach((sum, mass) -> sums.merge(sum, mass, Double::sum)));
        return Optional.of(sums);
    }

    private static List<NavigableMap<double[], Double>> emptyMaps(int count, Comparator<double[]> order) {
        return Stream.<NavigableMap<double[], Double>>generate(() -> new TreeMap<>(order))
                .limit(count)
                .toList();
    }
}
