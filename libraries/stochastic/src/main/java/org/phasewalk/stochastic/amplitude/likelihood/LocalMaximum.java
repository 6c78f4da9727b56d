package org.phasewalk.stochastic.amplitude.likelihood;

import java.util.function.DoubleUnaryOperator;

/** Where a function is highest, and its value there. */
record LocalMaximum(double at, double height) {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    static LocalMaximum at(DoubleUnaryOperator function, double at) {
        return new LocalMaximum(at, function.applyAsDouble(at));
    }

    /** Golden-section search, for a function that has one peak between two points or at either of them. */
    static LocalMaximum between(DoubleUnaryOperator function, double low, double high, double tolerance) {
        double near = low;
        double far = high;
        LocalMaximum best = at(function, near + GOLDEN * (far - near));
        while (Math.abs(far - near) > tolerance) {
            LocalMaximum tried = at(function, best.at + GOLDEN * (far - best.at));
            if (tried.height > best.height) {
                near = best.at;
                best = tried;
            } else {
                far = near;
                near = tried.at;
            }
        }
        return at(function, low).or(at(function, high)).or(best);
    }

    /** The higher of the two, and this one if they are level. */
    LocalMaximum or(LocalMaximum other) {
        return other.height > height ? other : this;
    }
}
