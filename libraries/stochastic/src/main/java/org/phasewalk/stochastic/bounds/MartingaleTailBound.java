package org.phasewalk.stochastic.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/**
 * Tail bounds that hold however the steps depend on one another. The sum is its mean plus the differences D of Doob's
 * martingale, E[S | the first t steps]. Given any past, D has mean zero, a variance of at most v, and is at most b,
 * within a range of width w. So E[exp(λD) | past] is at most both exp(λ²w²/8) (Hoeffding's lemma) and
 * (v·exp(λb) + b²·exp(−λv/b))/(v + b²) (Bennett's), and Chernoff's bound follows from the product over the steps.
 *
 * <p>The recursion finds E[S] exactly, and the bounds are centred on it. For their width, each step contributes these
 * three figures of its worst state. Persistence widens the bound and mean reversion narrows it, as they do the sum.
 */
final class MartingaleTailBound implements TailBound {
    /**
     * How many values of λ are tried, each of which gives a valid bound. They span 2⁻¹² to 2¹⁶ in units of the widest
     * difference.
     */
    private static final int RATES = 28 * 6 + 1;

    private static final double ROUNDING = 1e-9;

    /**
     * The figures b, v and w of one step. They are rounded up, which keeps the bound valid and makes many steps'
     * figures equal.
     */
    private record Difference(double rise, double variance, double width) {
        double logMoment(double rate) {
            if (rise == 0 || variance == 0) {
                return 0;
            }
            double share = variance / (variance + rise * rise);
            double bennett = rate * rise + Math.log(share + (1 - share) * Math.exp(-rate * (rise + variance / rise)));
            return Math.min(bennett, rate * rate * width * width / 8);
        }
    }

    private final double scale;
    private final double mean;
    private final double[] rates = new double[RATES];
    private final double[] above;
    private final double[] below;

    MartingaleTailBound(Chain chain, int axis) {
        double widest = chain.steps().stream()
                .mapToDouble(step -> -step.lowest(axis))
                .max()
                .orElseThrow();
        scale = widest > 0 ? widest : 1;
        Map<Difference, Integer> rises = new HashMap<>();
        Map<Difference, Integer> falls = new HashMap<>();
        double[] remaining =
                new double[chain.steps().get(chain.steps().size() - 1).nextStates()];
        for (int index = chain.steps().size() - 1; index >= 0; index--) {
            remaining = stepBack(chain.steps().get(index), axis, remaining, rises, falls);
        }
        mean = remaining[0];
        double unit = rises.keySet().stream()
                .mapToDouble(Difference::width)
                .filter(width -> width > 0)
                .max()
                .orElse(1);
        Arrays.setAll(rates, index -> Math.pow(2, index / 6.0 - 12) / unit);
        above = logMoments(rises);
        below = logMoments(falls);
    }

    /**
     * One step of the backward recursion: from each state's expected sum of the later steps, finds that of this step
     * and the later ones.
     */
    private double[] stepBack(
            Step step, int axis, double[] later, Map<Difference, Integer> rises, Map<Difference, Integer> falls) {
        double[] remaining = new double[step.states()];
        step.forEach((state, outcome, probability, next) ->
                remaining[state] += probability * (step.increment(outcome, axis) / scale + later[next]));
        double[] rise = new double[step.states()];
        double[] fall = new double[step.states()];
        double[] variance = new double[step.states()];
        step.forEach((state, outcome, probability, next) -> {
            double difference = step.increment(outcome, axis) / scale + later[next] - remaining[state];
            rise[state] = Math.max(rise[state], difference);
            fall[state] = Math.max(fall[state], -difference);
            variance[state] += probability * difference * difference;
        });
        double[] width = new double[step.states()];
        Arrays.setAll(width, state -> rise[state] + fall[state]);
        rises.merge(new Difference(worst(rise), worst(variance), worst(width)), 1, Integer::sum);
        falls.merge(new Difference(worst(fall), worst(variance), worst(width)), 1, Integer::sum);
        return remaining;
    }

    /** The greatest of the values, rounded up to nine significant bits. */
    private static double worst(double[] values) {
        double greatest = Arrays.stream(values).max().orElseThrow();
        double grain = Math.scalb(1.0, Math.getExponent(greatest) - 8);
        return Math.ceil(greatest / grain) * grain;
    }

    private double[] logMoments(Map<Difference, Integer> differences) {
        double[] sums = new double[RATES];
        differences.forEach((difference, count) ->
                Arrays.setAll(sums, index -> sums[index] + count * difference.logMoment(rates[index])));
        return sums;
    }

    @Override
    public Range likelyRange(double tail) {
        double logInverseTail = Math.log(2) - Math.log(tail);
        return new Range(scale * (mean - reach(below, logInverseTail)), scale * (mean + reach(above, logInverseTail)));
    }

    /** The least a with exp(logMoment(λ) − λa) ≤ exp(−logInverseTail) for some λ. */
    private double reach(double[] logMoments, double logInverseTail) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < RATES; index++) {
            least = Math.min(least, (logMoments[index] + logInverseTail) / rates[index]);
        }
        return least + ROUNDING * (1 + Math.abs(mean));
    }
}
