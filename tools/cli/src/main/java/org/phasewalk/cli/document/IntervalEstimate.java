package org.phasewalk.cli.document;

import org.jspecify.annotations.Nullable;

/** A number with its interval, and the classical value where there is one. */
public record IntervalEstimate(
        double value, double low, double high, @Nullable Double exact) {
    public double halfWidth() {
        return (high - low) / 2;
    }
}
