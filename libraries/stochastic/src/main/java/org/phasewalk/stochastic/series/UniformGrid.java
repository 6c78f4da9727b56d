package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Lattice;
import org.phasewalk.stochastic.bounds.Range;

/** Evenly spaced nodes in a box, numbered with the last axis running fastest. */
record UniformGrid(List<Axis> axes) {
    /** The nodes low, low + step, … along one axis. */
    record Axis(double low, double step, int count) {
        static Axis across(Range range, int count) {
            double width = range.high() - range.low();
            return width > 0 ? new Axis(range.low(), width / (count - 1), count) : new Axis(range.low(), 1, 1);
        }

        /** The lattice's points in a range; the count saturates. */
        static Axis on(Lattice lattice, Range range) {
            double first = Math.ceil((range.low() - lattice.offset()) / lattice.spacing() - 1e-6);
            double last = Math.floor((range.high() - lattice.offset()) / lattice.spacing() + 1e-6);
            return new Axis(lattice.offset() + first * lattice.spacing(), lattice.spacing(), (int) (last - first + 1));
        }
    }

    /** Receives a corner of a cell with its weight in linear interpolation. */
    interface CornerVisitor {
        void visit(int node, double weight);
    }

    /** Receives the box between neighbouring nodes, and the numbers of the nodes at its corners. */
    interface CellVisitor {
        void visit(List<Range> box, int[] corners);
    }

    /** About this many nodes that span a box, corners included. */
    static UniformGrid across(List<Range> box, int nodes) {
        long wide = box.stream().filter(range -> range.high() > range.low()).count();
        int count = Math.max(2, (int) Math.pow(nodes + 0.5, 1.0 / (double) Math.max(1, wide)));
        return new UniformGrid(
                box.stream().map(range -> Axis.across(range, count)).toList());
    }

    /** The number of nodes, which saturates. */
    int size() {
        return (int) axes.stream().mapToDouble(Axis::count).reduce(1, (product, count) -> product * count);
    }

    double[] steps() {
        return axes.stream()
                .mapToDouble(axis -> axis.count() > 1 ? axis.step() : 0)
                .toArray();
    }

    List<double[]> nodes() {
        return new ArrayList<>(IntStream.range(0, size()).mapToObj(this::node).toList());
    }

    private double[] node(int index) {
        double[] point = new double[axes.size()];
        int rest = index;
        for (int position = axes.size() - 1; position >= 0; position--) {
            Axis axis = axes.get(position);
            point[position] = axis.low() + (rest % axis.count()) * axis.step();
            rest /= axis.count();
        }
        return point;
    }

    void cells(CellVisitor visitor) {
        cells(List.of(), new int[] {0}, visitor);
    }

    private void cells(List<Range> sides, int[] corners, CellVisitor visitor) {
        if (sides.size() == axes.size()) {
            visitor.visit(sides, corners);
            return;
        }
        Axis axis = axes.get(sides.size());
        int ends = Math.min(2, axis.count());
        for (int first = 0; first + ends <= axis.count(); first++) {
            List<Range> box = new ArrayList<>(sides);
            box.add(new Range(axis.low() + first * axis.step(), axis.low() + (first + ends - 1) * axis.step()));
            int[] nodes = new int[ends * corners.length];
            for (int corner = 0; corner < nodes.length; corner++) {
                nodes[corner] = corners[corner / ends] * axis.count() + first + corner % ends;
            }
            cells(box, nodes, visitor);
        }
    }

    /** Visits the corners around a point, taking the grid as periodic. A point on a node has that corner alone. */
    void corners(double[] point, CornerVisitor visitor) {
        corners(point, 0, 0, 1, visitor);
    }

    private void corners(double[] point, int position, int node, double weight, CornerVisitor visitor) {
        if (position == point.length) {
            visitor.visit(node, weight);
            return;
        }
        Axis axis = axes.get(position);
        double place = axis.count() == 1 ? 0 : (point[position] - axis.low()) / axis.step();
        long below = (long) Math.floor(place + 1e-7);
        double beyond = place - (double) below;
        int base = node * axis.count();
        if (beyond > 1e-7) {
            corners(point, position + 1, base + Math.floorMod(below + 1, axis.count()), weight * beyond, visitor);
            corners(point, position + 1, base + Math.floorMod(below, axis.count()), weight * (1 - beyond), visitor);
        } else {
            corners(point, position + 1, base + Math.floorMod(below, axis.count()), weight, visitor);
        }
    }

    /** The node nearest to a point, taking the grid as periodic. */
    int nearest(double[] point) {
        int node = 0;
        for (int position = 0; position < point.length; position++) {
            Axis axis = axes.get(position);
            node = node * axis.count()
                    + Math.floorMod(Math.round((point[position] - axis.low()) / axis.step()), axis.count());
        }
        return node;
    }

    /** Linear interpolation of values at the nodes. */
    double interpolate(double[] values, double[] point) {
        double[] sum = new double[1];
        corners(point, (node, weight) -> sum[0] += weight * values[node]);
        return sum[0];
    }

    /** The most by which a unit sinusoid of this frequency departs from its linear interpolant: Σ(v·step)²/8. */
    double curvature(List<Double> frequency) {
        double bound = 0;
        for (int position = 0; position < axes.size(); position++) {
            Axis axis = axes.get(position);
            double turn = axis.count() > 1 ? frequency.get(position) * axis.step() : 0;
            bound += turn * turn / 8;
        }
        return Math.min(2, bound);
    }
}
