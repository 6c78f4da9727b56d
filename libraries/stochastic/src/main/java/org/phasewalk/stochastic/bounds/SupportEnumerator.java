package org.phasewalk.stochastic.bounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.phasewalk.stochastic.process.Cells;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/**
 * Lists the sums that can occur, by carrying each state's partial sums through the steps. No state has more of them
 * than the last step has sums, so the search gives up as soon as one has too many.
 */
final class SupportEnumerator {
    private static final long MAX_BITS = 1L << 32;
    private static final long MAX_BITS_HELD = 1L << 28;
    private static final long MAX_INSERTIONS = 1_500_000;

    /** Cell {@code first + k} is in the set if bit k is. */
    private record CellSet(long first, BigInteger bits) {
        static final CellSet EMPTY = new CellSet(0, BigInteger.ZERO);

        CellSet with(CellSet other, long move) {
            long moved = other.first + move;
            if (bits.signum() == 0) {
                return new CellSet(moved, other.bits);
            }
            long least = Math.min(first, moved);
            return new CellSet(
                    least, bits.shiftLeft((int) (first - least)).or(other.bits.shiftLeft((int) (moved - least))));
        }
    }

    private SupportEnumerator() {}

    static Optional<List<double[]>> of(Chain chain, int most) {
        int states = chain.steps().stream().mapToInt(Step::nextStates).max().orElseThrow();
        Optional<Cells> cells = Cells.of(chain);
        return cells.isPresent() && cells.get().count() <= MAX_BITS_HELD / states
                ? asBits(chain, cells.get(), most)
                : oneByOne(chain, most);
    }

    private static Optional<List<double[]>> asBits(Chain chain, Cells cells, int most) {
        List<CellSet> sets = List.of(new CellSet(0, BigInteger.ONE));
        long work = 0;
        int left = chain.steps().size();
        for (Step step : chain.steps()) {
            List<CellSet> before = sets;
            List<CellSet> after = new ArrayList<>(Stream.generate(() -> CellSet.EMPTY)
                    .limit(step.nextStates())
                    .toList());
            long[] moves = cells.moves(step);
            step.forEach((state, outcome, probability, next) ->
                    after.set(next, after.get(next).with(before.get(state), moves[outcome])));
            sets = after;
            long stepWork = step.fanOut()
                    * after.stream().mapToLong(set -> set.bits().bitLength()).sum();
            work += stepWork;
            left--;
            // Where equal steps remain, the sets will not shrink, so a long chain need not be followed to its limit.
            long ahead = step.equals(chain.steps().get(chain.steps().size() - 1)) ? left * stepWork : 0;
            if (work + ahead > MAX_BITS
                    || after.stream().anyMatch(set -> set.bits().bitCount() > most)) {
                return Optional.empty();
            }
        }
        CellSet all = sets.stream().reduce(CellSet.EMPTY, (union, set) -> union.with(set, 0));
        if (all.bits().bitCount() > most) {
            return Optional.empty();
        }
        List<double[]> sums = new ArrayList<>();
        for (int bit = 0; bit < all.bits().bitLength(); bit++) {
            if (all.bits().testBit(bit)) {
                sums.add(cells.offset(all.first() + bit));
            }
        }
        return Optional.of(sums);
    }

    private static Optional<List<double[]>> oneByOne(Chain chain, int most) {
        Comparator<double[]> order = chain.orderOfSums();
        List<NavigableSet<double[]>> sets = emptySets(1, order);
        sets.get(0).add(new double[chain.dimensions()]);
        long work = 0;
        for (Step step : chain.steps()) {
            List<NavigableSet<double[]>> before = sets;
            work += step.fanOut()
                    * before.stream().mapToLong(NavigableSet::size).sum();
            if (work > MAX_INSERTIONS || before.stream().anyMatch(set -> set.size() > most)) {
                return Optional.empty();
            }
            List<NavigableSet<double[]>> after = emptySets(step.nextStates(), order);
            step.forEach((state, outcome, probability, next) ->
                    before.get(state).forEach(sum -> after.get(next).add(step.after(sum, outcome))));
            sets = after;
        }
        NavigableSet<double[]> all = new TreeSet<>(order);
        sets.forEach(all::addAll);
        return all.size() > most ? Optional.empty() : Optional.of(new ArrayList<>(all));
    }

    private static List<NavigableSet<double[]>> emptySets(int count, Comparator<double[]> order) {
        return Stream.<NavigableSet<double[]>>generate(() -> new TreeSet<>(order))
                .limit(count)
                .toList();
    }
}
