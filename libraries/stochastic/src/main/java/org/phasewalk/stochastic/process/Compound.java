package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Limits;

/**
 * The sum of a random number of independent claims. Each step of the chain stops for good, or draws one more.
 *
 * @param continuations for each step, the chance of another claim if no earlier step has stopped
 * @param claim a process of one step that starts at zero
 */
public record Compound(List<Double> start, List<Double> continuations, Independent claim, Chain chain)
        implements StochasticProcess {
    private static final long STOPPED = 1;

    public Compound {
        start = List.copyOf(start);
        continuations = List.copyOf(continuations);
    }

    /**
     * Unrolls the process up to the count that is passed with a chance of {@code tolerance} at most.
     *
     * @param above gives the chance that the count is above a number
     */
    public static Compound of(double[] start, IntToDoubleFunction above, double tolerance, FiniteDistribution claims) {
        int length = most(above, tolerance, Limits.STEPS.most() + 1);
        Limits.STEPS.checkSoFar("process.count", length);
        Limits.BRANCHES.check("process.count", 2.0 * length * (claims.size() + 1));
        List<Double> continuations = IntStream.range(0, length)
                .mapToObj(drawn ->
                        Math.min(1, above.applyAsDouble(drawn) / (drawn == 0 ? 1 : above.applyAsDouble(drawn - 1))))
                .toList();
        double[][] sizes = claims.values();
        double[] chances = claims.probabilities();
        double[][] values = Arrays.copyOf(sizes, sizes.length + 1);
        values[sizes.length] = new double[start.length];
        Chain chain = Chain.unroll(start, length, new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return values;
            }

            @Override
            public double[] probabilities(int step, long state) {
                double another = state == STOPPED ? 0 : continuations.get(step);
                return DoubleStream.concat(
                                Arrays.stream(chances).map(chance -> another * chance), DoubleStream.of(1 - another))
                        .toArray();
            }

            @Override
            public long next(int step, long state, int outcome) {
                return outcome == sizes.length ? STOPPED : 0;
            }
        });
        return new Compound(
                Arrays.stream(start).boxed().toList(),
                continuations,
                Independent.of(new double[start.length], List.<double[][]>of(sizes), List.of(chances)),
                chain.with(TailRule.MOMENTS, approximation(above, length, claims)));
    }

    /** The least count, from 1 up to a ceiling, that is passed with a chance of {@code tail} at most. */
    public static int most(IntToDoubleFunction above, double tail, int ceiling) {
        return (int) Bisection.first(0, ceiling, count -> above.applyAsDouble((int) count) <= tail);
    }

    /** The model's sum has the claims beyond the last step, and all that was cut from each claim's tail. */
    private static Approximation approximation(IntToDoubleFunction above, int length, FiniteDistribution claims) {
        double truncated = above.applyAsDouble(length)
                + claims.approximation().repeated(length).truncated();
        return new Approximation(truncated, 0, (axis, sign, tail) -> {
            int count = Math.max(length, most(above, tail / 3, Integer.MAX_VALUE));
            return claims.reach(count - length, axis, sign, tail / 3)
                    + claims.approximation().repeated(count).overshoot().at(axis, sign, tail / 3);
        });
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.compound(this);
    }
}
