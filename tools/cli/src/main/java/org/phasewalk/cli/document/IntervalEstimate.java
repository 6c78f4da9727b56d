package org.phasewalk.cli.document;

import org.jspecify.annotations.Nullable;

/**
 * A number with its interval, and the classical value where there is one. An analysis that was stored without a prior has
 * none, and counts as resolved.
 *
 * @param resolved false where the counts add next to nothing to the prior, so that the value is no estimate
 * @param bias the part of the half-width that allows for the device; null without check circuits
 */
public record IntervalEstimate(
        double value,
        double low,
        double high,
        @Nullable Double exact,
        @Nullable Double priorLow,
        @Nullable Double priorHigh,
        boolean resolved,
        @Nullable Double bias) {
    public double halfWidth() {
        return (high - low) / 2;
    }
}
