package org.phasewalk.stochastic.planning;

/**
 * The error that a noise model expects of a quantity's worst point after mitigation, however many shots it takes. Like
 * an {@link ErrorBudget}, it is a probability for a quantile, unless that has a distance for its accuracy.
 *
 * @param model {@code basic} or {@code realistic}
 * @param rough whether it was guessed from the expected signal, because the circuits cost too much to simulate
 */
public record ExpectedBias(String type, double bias, String model, boolean rough) {}
