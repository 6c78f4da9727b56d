package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Lattice;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.RealInterval;

/**
 * A box of sums, less their origin. Along an axis that has a lattice its ends are lattice points, so halving it ends at
 * single sums.
 */
record Region(Domain domain, List<Range> box) {
    /** Rounding can move a computed sum by this share of the terms that it was summed from. */
    static final double ROUNDING = 1e-10;

    /** The part of a box that sums can lie in; empty if it falls between the points of a lattice. */
    static Optional<Region> within(Domain domain, List<Range> box) {
        List<Range> sides = new ArrayList<>();
        for (Range side : box) {
            double rounding = ROUNDING * Math.max(Math.abs(side.low()), Math.abs(side.high()));
            Range grown = new Range(side.low() - rounding, side.high() + rounding);
            sides.add(domain.fineLattice(sides.size())
                    .map(lattice -> new Range(
                            point(lattice, Math.ceil(index(lattice, side.low()) - 0.25)),
                            point(lattice, Math.floor(index(lattice, side.high()) + 0.25))))
                    .orElse(grown));
        }
        return Optional.of(new Region(domain, sides))
                .filter(region -> sides.stream().allMatch(side -> side.low() <= side.high()));
    }

    private static double index(Lattice lattice, double coordinate) {
        return (coordinate - lattice.offset()) / lattice.spacing();
    }

    private static double point(Lattice lattice, double index) {
        return lattice.offset() + index * lattice.spacing();
    }

    /** How many lattice points the region has along an axis; infinite where there is no lattice. */
    double points(int axis) {
        double width = box.get(axis).high() - box.get(axis).low();
        return domain.fineLattice(axis)
                .map(lattice -> Math.rint(width / lattice.spacing()) + 1)
                .orElse(width > 0 ? Double.POSITIVE_INFINITY : 1);
    }

    double points() {
        return IntStream.range(0, box.size()).mapToDouble(this::points).reduce(1, (product, count) -> product * count);
    }

    /** The lowest corner, less the origin. */
    double[] corner() {
        return box.stream().mapToDouble(Range::low).toArray();
    }

    /** Holds every value of the function at a sum in this region. */
    RealInterval values(BoundedFunction function) {
        if (points() == 1) {
            return RealInterval.point(function.applyAsDouble(domain.sumAt(corner())));
        }
        double[] low = domain.sumAt(corner());
        double[] high = domain.sumAt(box.stream().mapToDouble(Range::high).toArray());
        return function.over(IntStream.range(0, low.length)
                        .mapToObj(axis -> new RealInterval(low[axis], high[axis]))
                        .toList())
                .values();
    }

    /** Cuts a region of more than one point in two, across the axis that spans most of what the sum can reach along it. */
    List<Region> halves() {
        int axis = IntStream.range(0, box.size())
                .filter(candidate -> points(candidate) > 1)
                .boxed()
                .max(Comparator.comparingDouble(
                        candidate -> width(box.get(candidate)) / width(domain.certain(candidate))))
                .orElseThrow();
        Range side = box.get(axis);
        double middle = (side.low() + side.high()) / 2;
        Range between = domain.fineLattice(axis)
                .map(lattice -> {
                    double last = Math.floor(index(lattice, middle) + 0.25);
                    return new Range(point(lattice, last), point(lattice, last + 1));
                })
                .orElse(new Range(middle, middle));
        return List.of(
                with(axis, new Range(side.low(), between.low())), with(axis, new Range(between.high(), side.high())));
    }

    private static double width(Range range) {
        return range.high() - range.low();
    }

    private Region with(int axis, Range side) {
        List<Range> sides = new ArrayList<>(box);
        sides.set(axis, side);
        return new Region(domain, sides);
    }

    /**
     * Bounds the function more tightly by branch and bound. Interval arithmetic overestimates on a wide box, so the
     * parts whose bounds stray furthest are halved, until none strays or the work is spent.
     *
     * @param acceptable values that need no tighter bound
     */
    RealInterval tightValues(BoundedFunction function, RealInterval acceptable, int maxCuts) {
        record Part(Region region, RealInterval values, double excess, int depth) {}
        BiFunction<Region, Integer, Part> bounded = (region, depth) -> {
            RealInterval values = region.values(function);
            double excess = acceptable.isEmpty()
                    ? values.width()
                    : Math.max(acceptable.low() - values.low(), values.high() - acceptable.high());
            return new Part(region, values, region.points() > 1 ? excess : 0, depth);
        };
        PriorityQueue<Part> parts = new PriorityQueue<>(
                Comparator.comparingDouble((Part part) -> -part.excess()).thenComparingInt(Part::depth));
        parts.add(bounded.apply(this, 0));
        for (int cut = 0; cut < maxCuts && parts.element().excess() > 0; cut++) {
            Part worst = parts.remove();
            worst.region().halves().forEach(half -> parts.add(bounded.apply(half, worst.depth() + 1)));
        }
        return parts.stream().map(Part::values).reduce(RealInterval.EMPTY, RealInterval::hull);
    }
}
