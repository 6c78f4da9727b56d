package org.phasewalk.stochastic.planning;

/**
 * The widest interval that a quantity can get, and its four parts, which add up to it. Unless a quantile's accuracy is a
 * distance, its figures are probabilities: those of the distribution function that it inverts.
 *
 * @param series the series' worst error where the sum is likely to fall
 * @param tail what the sum's other values can add, with any error from truncating the process or from its factor's grid
 * @param mitigation what the shot noise of the readout or reference circuits adds
 */
public record ErrorBudget(
        String type, double halfWidth, double shotNoise, double series, double tail, double mitigation) {}
