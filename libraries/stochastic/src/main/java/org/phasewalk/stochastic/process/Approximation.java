package org.phasewalk.stochastic.process;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a chain can be from the model that it stands for. The two can be drawn together so that their sums differ with
 * a probability of {@link #probability} at most.
 *
 * @param truncated the chance that a count or a value was cut short, so that the model's sum may lie beyond the chain's
 * @param displaced the probability that a grid may have moved, anywhere within the chain's range
 */
public record Approximation(double truncated, double displaced, Overshoot overshoot) {
    /** The chain is the model. */
    public static final Approximation NONE = new Approximation(0, 0, (axis, sign, tail) -> 0);

    /** What truncation has taken from the sum. */
    @FunctionalInterface
    public interface Overshoot {
        /** How far the model's sum lies above the chain's or, for sign −1, below it, but for a chance of {@code tail}. */
        double at(int axis, int sign, double tail);
    }

    public double probability() {
        return truncated + displaced;
    }

    /** That of the sum of so many independent copies of a step that has this approximation. */
    public Approximation repeated(int copies) {
        return ofSum(List.of(this), copies);
    }

    /**
     * That of a sum of independent steps, each of which occurs so many times. If they are cut short with a chance of ε in
     * all, then k of them are with a chance below εᵏ.
     */
    public static Approximation ofSum(List<Approximation> steps, int copies) {
        double cut =
                copies * steps.stream().mapToDouble(Approximation::truncated).sum();
        double count = (double) copies * steps.size();
        return cut == 0
                ? NONE
                : new Approximation(cut, 0, (axis, sign, tail) -> {
                    double most = cut < 1 ? Math.min(count, Math.ceil(Math.log(tail / 2) / Math.log(cut))) : count;
                    return most * widest(steps, axis, sign, tail / 2 / count);
                });
    }

    /** That of a mixture of processes that have these approximations. */
    static Approximation ofMixture(List<Double> weights, List<Approximation> components) {
        double truncated = 0;
        double displaced = 0;
        for (int index = 0; index < weights.size(); index++) {
            truncated += weights.get(index) * components.get(index).truncated;
            displaced += weights.get(index) * components.get(index).displaced;
        }
        return new Approximation(truncated, displaced, (axis, sign, tail) -> widest(components, axis, sign, tail));
    }

    private static double widest(List<Approximation> all, int axis, int sign, double tail) {
        return all.stream()
                .mapToDouble(each -> each.overshoot.at(axis, sign, tail))
                .max()
                .orElse(0);
    }

    /** That of some linear combinations of the sum, with a row of coefficients for each. */
    Approximation projected(List<List<Double>> rows) {
        return truncated == 0
                ? this
                : new Approximation(truncated, displaced, (axis, sign, tail) -> {
                    List<Double> row = rows.get(axis);
                    return IntStream.range(0, row.size())
                            .mapToDouble(along -> Math.abs(row.get(along))
                                    * overshoot.at(along, row.get(along) < 0 ? -sign : sign, tail / row.size()))
                            .sum();
                });
    }
}
