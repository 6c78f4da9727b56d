package org.phasewalk.stochastic.amplitude.likelihood;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range of ω within [0, π]. */
record AngleRange(double low, double high) {
    static final AngleRange WHOLE = new AngleRange(0, Math.PI);

    static AngleRange around(double angle, double radius) {
        return new AngleRange(Math.max(0, angle - radius), Math.min(Math.PI, angle + radius));
    }

    double width() {
        return high - low;
    }

    /** The angles (j + offset)·spacing, for whole j, that lie strictly inside. */
    DoubleStream gridAngles(double spacing, double offset) {
        return LongStream.rangeClosed((long) Math.floor(low / spacing - offset), (long) (high / spacing - offset))
                .mapToDouble(multiple -> (multiple + offset) * spacing)
                .filter(mark -> mark > low + 1e-12 && mark < high - 1e-12);
    }

    /** The furthest that the cosine gets from a value. */
    double distanceFrom(double mean) {
        return Math.max(Math.cos(low) - mean, mean - Math.cos(high));
    }
}
