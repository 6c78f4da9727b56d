package org.phasewalk.stochastic.planning;

import java.util.Arrays;
import java.util.List;
import org.phasewalk.stochastic.means.Combination;

/**
 * Divides shots among circuits so that the worst of several combinations is as precise as can be. For one
 * combination the shares follow the sizes of its coefficients; for several, multiplicative weights find their blend.
 */
final class ShotShares {
    private static final int ROUNDS = 24;
    /**
     * The smallest share of a circuit, as a fraction of an equal share. A later analysis may need a circuit that this
     * request hardly uses.
     */
    private static final double FLOOR = 0.03;

    private final double[] shares;
    private final double shots;

    private ShotShares(double[] shares, double shots) {
        this.shares = shares;
        this.shots = shots;
    }

    static ShotShares equal(int pairs) {
        double[] shares = new double[2 * pairs];
        Arrays.fill(shares, 0.5 / pairs);
        return new ShotShares(shares, 0);
    }

    /** A combination, and the standard deviation that it may have. */
    record Need(Combination combination, double deviation) {}

    /** @param balance the smallest ratio allowed between the shots of a probe's X and Y circuits, either way round */
    static ShotShares best(int pairs, List<Need> needs, double balance) {
        double[][] loads = needs.stream()
                .filter(need -> need.combination().amplitude() > 0)
                .map(need -> loads(pairs, need))
                .toArray(double[][]::new);
        double[] weights = new double[loads.length];
        Arrays.fill(weights, 1);
        ShotShares best = equal(pairs);
        for (int round = 0; round < ROUNDS && loads.length > 0; round++) {
            double[] shares = blend(loads, weights, balance);
            double[] shots = new double[loads.length];
            for (int need = 0; need < loads.length; need++) {
                for (int circuit = 0; circuit < shares.length; circuit++) {
                    shots[need] += loads[need][circuit] / shares[circuit];
                }
            }
            double most = Arrays.stream(shots).max().orElseThrow();
            if (round == 0 || most < best.shots) {
                best = new ShotShares(shares, most);
            }
            Arrays.setAll(weights, need -> weights[need] * shots[need] / most);
        }
        return best;
    }

    private static double[] loads(int pairs, Need need) {
        double[] loads = new double[2 * pairs];
        for (Combination.Term term : need.combination().terms()) {
            loads[2 * term.channel()] = Math.pow(term.onX() / need.deviation(), 2);
            loads[2 * term.channel() + 1] = Math.pow(term.onY() / need.deviation(), 2);
        }
        return loads;
    }

    private static double[] blend(double[][] loads, double[] weights, double balance) {
        double[] sizes = new double[loads[0].length];
        for (int need = 0; need < loads.length; need++) {
            for (int circuit = 0; circuit < sizes.length; circuit++) {
                sizes[circuit] += weights[need] * loads[need][circuit];
            }
        }
        Arrays.setAll(sizes, circuit -> Math.sqrt(sizes[circuit]));
        double least = Math.max(Double.MIN_NORMAL, FLOOR * Arrays.stream(sizes).sum() / sizes.length);
        Arrays.setAll(sizes, circuit -> Math.max(least, Math.max(sizes[circuit], balance * sizes[circuit ^ 1])));
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / total).toArray();
    }

    /** The share of a circuit, where each pair's X comes before its Y. */
    double of(int circuit) {
        return shares[circuit];
    }

    double ofX(int pair) {
        return shares[2 * pair];
    }

    double ofY(int pair) {
        return shares[2 * pair + 1];
    }

    /** The total shots that meet every need, if one shot has a variance of one. */
    double shots() {
        return shots;
    }
}
