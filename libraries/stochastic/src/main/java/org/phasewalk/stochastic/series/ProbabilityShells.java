package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.bounds.SumBounds;

/**
 * Nested boxes that the sum leaves with ever smaller probability; it never leaves the last. A point's shell is the
 * first box that holds it. Series are fitted in the inner boxes, and merely bounded in the outer ones.
 */
final class ProbabilityShells {
    private static final double[] MISSES = {
        0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5, 1e-7, 1e-9, 1e-12, 1e-16, 1e-22, 1e-30, 1e-45, 1e-70, 1e-110,
        1e-180, 1e-290, 0
    };
    private static final int INNER = 10;
    static final int CORE = 5;
    private static final double ROUNDING = 1e-9;

    private final List<List<Range>> boxes = new ArrayList<>();

    ProbabilityShells(SumBounds bounds, int dimensions) {
        List<Range> certain =
                IntStream.range(0, dimensions).mapToObj(bounds::range).toList();
        List<Range> box = List.of();
        while (!box.equals(certain)) {
            double miss = MISSES[boxes.size()];
            List<Range> previous = box;
            box = miss == 0
                    ? certain
                    : IntStream.range(0, dimensions)
                            .mapToObj(axis -> hull(bounds.likelyRange(axis, miss / dimensions), previous, axis))
                            .toList();
            boxes.add(box);
        }
    }

    private static Range hull(Range range, List<Range> previous, int axis) {
        Range inner = previous.isEmpty() ? range : previous.get(axis);
        return new Range(Math.min(range.low(), inner.low()), Math.max(range.high(), inner.high()));
    }

    int count() {
        return boxes.size();
    }

    int inner() {
        return Math.min(INNER, count());
    }

    List<Range> box(int shell) {
        return boxes.get(shell);
    }

    /** The box that a series' period has to span. */
    List<Range> core() {
        return box(Math.min(CORE, count() - 1));
    }

    /** A bound on the chance that the sum falls in this shell or beyond. */
    static double reach(int shell) {
        return shell == 0 ? 1 : MISSES[shell - 1];
    }

    /** The first box that holds the point, once grown by a margin along each axis. */
    int of(double[] point, double[] margins) {
        int shell = 0;
        for (int axis = 0; axis < point.length; axis++) {
            while (shell < count() - 1 && !holds(box(shell).get(axis), point[axis], margins[axis])) {
                shell++;
            }
        }
        return shell;
    }

    private static boolean holds(Range range, double coordinate, double margin) {
        double slack = margin + ROUNDING * Math.max(Math.abs(range.low()), Math.abs(range.high()));
        return coordinate >= range.low() - slack && coordinate <= range.high() + slack;
    }
}
