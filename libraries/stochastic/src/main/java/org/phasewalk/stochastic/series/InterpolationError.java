package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * How far a function strays from its linear interpolant between the nodes of a grid. Quasi-random trials cover the box,
 * and a pattern search climbs from the worst of them to the top of a spike or into a pole. A feature narrower than the
 * gap between trials, 3·10⁻⁵ of the range in one dimension, can go unseen.
 */
final class InterpolationError {
    private static final int TRIALS = 1 << 15;
    private static final int CLIMBS = 16;
    private static final int HALVINGS = 48;
    /** The trials miss the worst point of most cells by a little. */
    private static final double ALLOWANCE = 1.25;

    private record Departure(List<Double> point, double size) {}

    private final UniformGrid grid;
    private final double[] values;
    private final ToDoubleFunction<double[]> function;
    private final double[] slack;

    private InterpolationError(UniformGrid grid, double[] values, ToDoubleFunction<double[]> function) {
        this.grid = grid;
        this.values = values;
        this.function = function;
        slack = new double[values.length];
    }

    /** For each node, the greatest departure in the cells around it. */
    static double[] around(UniformGrid grid, double[] values, ToDoubleFunction<double[]> function) {
        InterpolationError error = new InterpolationError(grid, values, function);
        SobolSequenceGenerator trials = new SobolSequenceGenerator(grid.axes().size());
        PriorityQueue<Departure> worst = new PriorityQueue<>(Comparator.comparingDouble(Departure::size));
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] point = trials.nextVector();
            for (int position = 0; position < point.length; position++) {
                UniformGrid.Axis axis = grid.axes().get(position);
                // The offset keeps the sequence's binary fractions off the nodes.
                point[position] = axis.low() + (point[position] + 0.4 / TRIALS) * axis.step() * (axis.count() - 1);
            }
            double size = error.note(point);
            if (worst.size() < CLIMBS || size > worst.element().size()) {
                worst.add(new Departure(Arrays.stream(point).boxed().toList(), size));
            }
            if (worst.size() > CLIMBS) {
                worst.remove();
            }
        }
        worst.forEach(error::climb);
        return error.slack;
    }

    private void climb(Departure start) {
        double[] best = start.point().stream().mapToDouble(Double::doubleValue).toArray();
        double size = start.size();
        for (int halving = 1; halving <= HALVINGS; halving++) {
            for (int move = 0; move < 2 * best.length; move++) {
                UniformGrid.Axis axis = grid.axes().get(move / 2);
                double[] next = best.clone();
                double moved = next[move / 2] + Math.scalb(move % 2 == 0 ? axis.step() : -axis.step(), -halving);
                next[move / 2] = Math.max(axis.low(), Math.min(axis.low() + axis.step() * (axis.count() - 1), moved));
                double found = note(next);
                if (found > size) {
                    best = next;
                    size = found;
                }
            }
        }
    }

    private double note(double[] point) {
        double size = Math.abs(function.applyAsDouble(point) - grid.interpolate(values, point));
        grid.corners(point, (node, weight) -> slack[node] = Math.max(slack[node], ALLOWANCE * size));
        return size;
    }
}
