package org.phasewalk.stochastic.expression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * What is certain about a function over a box.
 *
 * @param values holds every value that the function takes there
 * @param slopes for each axis, holds the slope of every chord along it; empty where the function may jump or be undefined
 */
public record Enclosure(RealInterval values, List<RealInterval> slopes) {
    /** A function of which only the range is known. */
    public static Enclosure rough(RealInterval values) {
        return new Enclosure(values, List.of());
    }

    static Enclosure constant(double value, int axes) {
        return new Enclosure(RealInterval.point(value), Collections.nCopies(axes, RealInterval.ZERO));
    }

    static Enclosure variable(List<RealInterval> box, int axis) {
        List<RealInterval> slopes = new ArrayList<>(Collections.nCopies(box.size(), RealInterval.ZERO));
        slopes.set(axis, RealInterval.ONE);
        return new Enclosure(box.get(axis), slopes);
    }

    public boolean isContinuous() {
        return !slopes.isEmpty();
    }

    /** The enclosure over this box and a neighbouring one, of a function that does not jump where they meet. */
    public Enclosure joinedTo(Enclosure other) {
        return with(other, values.hull(other.values), RealInterval::hull);
    }

    /** The chain rule, for a continuous function of this one with the given values and derivative. */
    Enclosure then(RealInterval image, RealInterval derivative) {
        return with(this, image, (slope, same) -> slope.times(derivative));
    }

    /** A continuous function of this one and another, whose slope along each axis follows from theirs. */
    Enclosure with(Enclosure other, RealInterval image, BinaryOperator<RealInterval> slope) {
        int axes = Math.min(slopes.size(), other.slopes.size());
        List<RealInterval> combined = new ArrayList<>(axes);
        for (int axis = 0; axis < axes; axis++) {
            combined.add(slope.apply(slopes.get(axis), other.slopes.get(axis)));
        }
        return new Enclosure(image, combined);
    }

    /** The chain rule for two operands, given the derivative with respect to each. */
    Enclosure with(Enclosure other, RealInterval image, RealInterval byThis, RealInterval byOther) {
        return with(other, image, (one, two) -> one.times(byThis).plus(two.times(byOther)));
    }
}
