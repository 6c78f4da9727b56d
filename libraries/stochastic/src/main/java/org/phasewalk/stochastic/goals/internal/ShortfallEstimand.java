package org.phasewalk.stochastic.goals.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.means.Interval;

/**
 * An expected shortfall, as the least over t of h(t) = t + E[max(y − t, 0)] / (1 − level) (Rockafellar and Uryasev). The
 * least is reached at the quantile, but needs no estimate of it. Every h(t) is an upper bound. And if the quantile lies in
 * a cell that ends at t, then h(t) less what h can rise across the cell is a lower bound. The cell with the lowest such
 * bound is halved until that rise no longer matters.
 */
public record ShortfallEstimand(Measurands measurands, String field, ValueScale scale, double level)
        implements Estimand {
    /** The share of the interval's width that the rise across a cell may take. */
    private static final double RISE_SHARE = 0.04;

    /** A chord bounds the slope in a cell only if it is this many times as long, so that its own noise hardly counts. */
    private static final double CHORD_LENGTH = 4;

    /** The share of the interval's width to which the best threshold is located. Near its least, h is nearly level. */
    private static final double BESIDE_SHARE = 0.1;

    private static final int MAX_THRESHOLDS = 96;
    private static final int DEMANDED_THRESHOLDS = 4;

    /** The candidate sums from {@code first} to {@code last}, whose values run from start to end, with h at the end. */
    private record Cell(int first, int last, double start, double end, Interval atEnd) {
        /** The slope of h is at most 1 and, since h is convex, at most that of any chord to the right. */
        double rise(List<Cell> all) {
            double slope = 1;
            for (Cell other : all) {
                if (other.end > end + CHORD_LENGTH * (end - start)) {
                    double climb = other.atEnd.high() + other.atEnd.halfWidth() - atEnd.low();
                    slope = Math.min(slope, Math.max(0, climb / (other.end - end)));
                }
            }
            return slope * (end - start);
        }

        double lowerBound(List<Cell> all) {
            return Math.max(start, atEnd.low() - rise(all));
        }
    }

    private Measurand excessOver(double sum) {
        return measurands.of(
                field,
                scale.formula(0).apply(MathOperator.SUBTRACT, scale.value(sum)).apply(MathOperator.MAX, 0));
    }

    private Cell cell(Evidence evidence, int first, int last) {
        CandidateSums sums = measurands.candidates();
        double end = scale.value(sums.at(last));
        Interval excess = evidence.mean(excessOver(sums.at(last)));
        double tail = Decimals.complement(level);
        Interval atEnd =
                new Interval(end + excess.value() / tail, end + excess.low() / tail, end + excess.high() / tail);
        return new Cell(first, last, scale.value(sums.leastFrom(first)), end, atEnd);
    }

    /** Cells that together hold every sum. */
    private List<Cell> cells(Evidence evidence) {
        List<Cell> cells = new ArrayList<>(
                List.of(cell(evidence, 0, measurands.candidates().count() - 1)));
        while (cells.size() < MAX_THRESHOLDS) {
            Optional<Cell> coarse = tooCoarse(cells);
            if (coarse.isEmpty()) {
                break;
            }
            Cell cell = coarse.get();
            int middle = (cell.first() + cell.last()) / 2;
            cells.remove(cell);
            cells.add(cell(evidence, cell.first(), middle));
            cells.add(cell(evidence, middle + 1, cell.last()));
        }
        return cells;
    }

    /** A cell whose halving could move an end of the interval: the lowest, or one on either side of the best threshold. */
    private static Optional<Cell> tooCoarse(List<Cell> cells) {
        Cell lowest = lowest(cells);
        Cell best = best(cells);
        double width = best.atEnd().high() - lowest.lowerBound(cells);
        Stream<Cell> beside = cells.stream()
                .filter(cell -> cell.equals(best) || cell.first() == best.last() + 1)
                .filter(cell -> cell.end() - cell.start() > BESIDE_SHARE * width);
        return Stream.concat(Stream.of(lowest).filter(cell -> cell.rise(cells) > RISE_SHARE * width), beside)
                .filter(cell -> cell.first() < cell.last())
                .findFirst();
    }

    /** The cell that gives the interval's lower end. */
    private static Cell lowest(List<Cell> cells) {
        return Collections.min(cells, Comparator.comparingDouble(cell -> cell.lowerBound(cells)));
    }

    /** The cell that gives the estimate and the interval's upper end. */
    private static Cell best(List<Cell> cells) {
        return Collections.min(
                cells, Comparator.comparingDouble(cell -> cell.atEnd().high()));
    }

    @Override
    public Interval interval(Evidence evidence) {
        List<Cell> cells = cells(evidence);
        Interval best = best(cells).atEnd();
        return new Interval(best.value(), Math.min(best.value(), lowest(cells).lowerBound(cells)), best.high());
    }

    @Override
    public List<Demand> demands(Evidence evidence, double error, boolean rough) {
        List<Cell> cells = cells(evidence);
        Interval best = best(cells).atEnd();
        Cell lowest = lowest(cells);
        // Both ends of the interval come from thresholds at which h is within about the error of its least value.
        IntSummaryStatistics near = cells.stream()
                .filter(cell -> cell.equals(lowest)
                        || cell.atEnd().value() <= best.value() + Math.max(error, best.halfWidth() / 2))
                .mapToInt(Cell::last)
                .summaryStatistics();
        // Nothing lies beyond the greatest sum, so only the one before it can show that the least is not lower.
        int first = Math.min(near.getMin(), measurands.candidates().count() - 2);
        double tail = Decimals.complement(level);
        return measurands.candidates().sample(first, near.getMax(), DEMANDED_THRESHOLDS).stream()
                .map(sum -> Demand.direct(excessOver(sum), (1 - 2 * RISE_SHARE) * error * tail, 1 / tail))
                .toList();
    }

    @Override
    public boolean dependsOnValues() {
        return true;
    }
}
