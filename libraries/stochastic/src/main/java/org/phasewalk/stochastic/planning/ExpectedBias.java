package org.phasewalk.stochastic.planning;

/**
 * The error that a noise model expects of a quantity's worst point after mitigation, however many shots it takes. Like
 * an {@link ErrorBudget}, it is a probability for a quantile, unless that has a distance for its accuracy.
 *
 * @param model {@code basic} or {@code realistic}
 * @param rough whether it was guessed from a few frequencies or from the expected signal, and not found by analysing the whole plan under the model
 */
public record ExpectedBias(String type, double bias, String model, boolean rough) {}
