package org.phasewalk.stochastic.estimation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** One row of a quantity's result: its key, if it has one, and what was estimated there. */
public sealed interface Point {
    /** A point that is one real number. */
    sealed interface Real extends Point {
        Estimate estimate();
    }

    /** An expectation, or the mean or variance of a sum of one dimension. */
    record Single(@JsonUnwrapped Estimate estimate) implements Real {}

    /** The chance of one sum. */
    record AtSum(Coordinates x, @JsonUnwrapped Estimate estimate) implements Real {}

    /** The chance that the sum is at most a threshold. */
    record AtMost(double atMost, @JsonUnwrapped Estimate estimate) implements Real {}

    /** The chance that the sum is at least a threshold. */
    record AtLeast(double atLeast, @JsonUnwrapped Estimate estimate) implements Real {}

    /** The mean or variance of one coordinate of a vector, counted from 1. */
    record AtAxis(int axis, @JsonUnwrapped Estimate estimate) implements Real {}

    /** The chance that a chain ends in the state of this name. */
    record AtState(String state, @JsonUnwrapped Estimate estimate) implements Real {}

    /** A quantile or an expected shortfall. */
    record AtLevel(double level, @JsonUnwrapped Estimate estimate) implements Real {}

    /** An option's price or Delta. */
    record AtStrike(double strike, @JsonUnwrapped Estimate estimate) implements Real {}

    /** A value of the characteristic function. */
    record AtFrequency(Coordinates v, Estimate re, Estimate im) implements Point {}
}
