package org.phasewalk.stochastic.estimation;

import org.jspecify.annotations.Nullable;

/**
 * A number with its confidence interval.
 *
 * @param exact the classical value, for comparison only; null where it would cost too much
 */
public record Estimate(
        double value, double low, double high, @Nullable Double exact) {}
