package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Enclosure;
import org.phasewalk.stochastic.expression.internal.RealInterval;

/**
 * A proof of how far a function strays from its linear interpolant between the nodes of a grid. In a cell where its
 * slopes along axis i lie in a range of width wᵢ, it strays by at most Σ wᵢ × stepᵢ / 4. In a cell where it may jump, it
 * stays within its range there. No spike is too narrow to be seen, since neither bound rests on a sample.
 */
final class InterpolationBounds {
    private static final int MAX_CUTS = 64;

    /** A cell that is refined is cut into about so many parts, or into two along each axis if that is more. */
    private static final int PARTS = 256;

    private static final int MAX_PARTS_ALONG_AN_AXIS = 16;

    /** How many cells are refined on a line. A kink or a cone in more dimensions touches more of them. */
    private static final int REFINED_CELLS = 32;

    private final double[] below;
    private final double[] above;
    private RealInterval range = RealInterval.EMPTY;

    /** The bounds of a function that is only ever evaluated at so many nodes. */
    InterpolationBounds(int nodes) {
        below = new double[nodes];
        above = new double[nodes];
    }

    /**
     * One cell's bounds at each of its corners.
     *
     * @param size the greatest distance between the two
     */
    @SuppressWarnings("ArrayRecordComponent") // Cells are never compared, and a grid has too many to box their numbers.
    private record Cell(
            List<Range> box, int[] corners, double[] below, double[] above, RealInterval values, double size) {
        static Cell of(
                List<Range> box,
                int[] corners,
                IntToDoubleFunction below,
                IntToDoubleFunction above,
                RealInterval values) {
            Cell cell = new Cell(box, corners, new double[corners.length], new double[corners.length], values, 0);
            double size = 0;
            for (int corner = 0; corner < corners.length; corner++) {
                cell.below[corner] = below.applyAsDouble(corners[corner]);
                cell.above[corner] = above.applyAsDouble(corners[corner]);
                size = Math.max(size, cell.below[corner] + cell.above[corner]);
            }
            return new Cell(box, corners, cell.below, cell.above, values, size);
        }
    }

    /** Refuses a function that has no finite bound in some cell. */
    static InterpolationBounds of(Domain domain, UniformGrid grid, Integrand integrand, double[] values) {
        InterpolationBounds bounds = new InterpolationBounds(values.length);
        PriorityQueue<Cell> worst = new PriorityQueue<>(Comparator.comparingDouble(Cell::size));

        int most = REFINED_CELLS * (domain.dimensions() == 1 ? 1 : 4);
        grid.cells((box, corners) -> {
            Cell cell = cell(domain, grid, integrand, values, box, corners);
            if (cell.size() > 0
                    && (worst.size() < most || cell.size() > worst.element().size())) {
                worst.add(cell);
            } else {
                bounds.include(cell);
            }
            if (worst.size() > most) {
                bounds.include(worst.remove());
            }
        });
        worst.forEach(cell -> bounds.include(refined(domain, grid, integrand, values, cell)));
        return bounds;
    }

    private void include(Cell cell) {
        range = range.hull(cell.values());
        for (int corner = 0; corner < cell.corners().length; corner++) {
            int node = cell.corners()[corner];
            below[node] = Math.max(below[node], cell.below()[corner]);
            above[node] = Math.max(above[node], cell.above()[corner]);
        }
    }

    private static Cell cell(
            Domain domain, UniformGrid grid, Integrand integrand, double[] values, List<Range> box, int[] corners) {
        BoundedFunction function = SampledFunction.unlessBounded(integrand.function());
        Enclosure enclosure = function.over(wholeSums(domain, box));
        double stray = stray(enclosure, grid);
        RealInterval inCell =
                stray <= enclosure.values().width() / 2 && enclosure.values().isBounded()
                        ? enclosure.values()
                        : range(domain, box, function, enclosure.values());
        Profile.requireBounded(integrand, inCell, domain, box);
        return stray <= inCell.width() / 2
                ? Cell.of(box, corners, node -> stray, node -> stray, inCell)
                : Cell.of(
                        box,
                        corners,
                        node -> values[node] - inCell.low(),
                        node -> inCell.high() - values[node],
                        inCell);
    }

    /**
     * Interval arithmetic overestimates most where a function bends most, so those cells are cut into parts. In each, the
     * function strays from the cell's interpolant by no more than it does at the part's corners, plus the part's own bound.
     */
    private static Cell refined(Domain domain, UniformGrid grid, Integrand integrand, double[] values, Cell cell) {
        int along =
                (int) Math.max(2, Math.min(MAX_PARTS_ALONG_AN_AXIS, Math.pow(PARTS + 0.5, 1.0 / domain.dimensions())));
        UniformGrid parts = new UniformGrid(cell.box().stream()
                .map(side -> UniformGrid.Axis.across(side, along + 1))
                .toList());
        List<double[]> nodes = parts.nodes();
        double[] inner = nodes.stream()
                .mapToDouble(node -> integrand.function().applyAsDouble(domain.sumAt(node)))
                .toArray();
        if (!Arrays.stream(inner).allMatch(Double::isFinite)) {
            return cell;
        }
        InterpolationBounds within = new InterpolationBounds(inner.length);
        parts.cells((box, corners) -> within.include(cell(domain, parts, integrand, inner, box, corners)));
        RealInterval strays = IntStream.range(0, inner.length)
                .mapToObj(node -> {
                    double off = inner[node] - grid.interpolate(values, nodes.get(node));
                    return new RealInterval(off - within.below(node), off + within.above(node));
                })
                .reduce(RealInterval.EMPTY, RealInterval::hull);
        Cell tighter = Cell.of(cell.box(), cell.corners(), node -> -strays.low(), node -> strays.high(), cell.values());
        return tighter.size() < cell.size() ? tighter : cell;
    }

    private static List<RealInterval> wholeSums(Domain domain, List<Range> cell) {
        List<RealInterval> sums = new ArrayList<>(cell.size());
        for (Range side : cell) {
            double origin = domain.origin().get(sums.size());
            double rounding =
                    Region.ROUNDING * Math.max(Math.abs(side.low()), Math.abs(side.high())) + 8 * Math.ulp(origin);
            sums.add(new RealInterval(origin + side.low() - rounding, origin + side.high() + rounding));
        }
        return sums;
    }

    /** Infinite where the function may jump. */
    private static double stray(Enclosure enclosure, UniformGrid grid) {
        double stray = enclosure.isContinuous() ? 0 : Double.POSITIVE_INFINITY;
        for (int position = 0; position < enclosure.slopes().size(); position++) {
            UniformGrid.Axis axis = grid.axes().get(position);
            stray += axis.count() > 1 ? enclosure.slopes().get(position).width() * axis.step() / 4 : 0;
        }
        return stray;
    }

    /** A rough function's range at the sums in a cell, which on a lattice may leave out a jump or a pole. */
    private static RealInterval range(Domain domain, List<Range> cell, BoundedFunction function, RealInterval known) {
        if (known.isPoint()) {
            return known;
        }
        RealInterval finite = new RealInterval(-Profile.MAX_MAGNITUDE, Profile.MAX_MAGNITUDE);
        return Region.within(domain, cell)
                .map(region -> region.tightValues(function, finite, MAX_CUTS))
                .orElse(RealInterval.EMPTY);
    }

    /** How far the function can be below its interpolant, in the cells around a node. */
    double below(int node) {
        return below[node];
    }

    double above(int node) {
        return above[node];
    }

    /** Holds every value between the nodes. */
    RealInterval range() {
        return range;
    }
}
