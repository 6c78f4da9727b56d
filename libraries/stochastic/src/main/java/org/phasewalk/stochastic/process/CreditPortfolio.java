package org.phasewalk.stochastic.process;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phasewalk.stochastic.input.Limits;

/**
 * The loss of a book of loans that default independently given one normal factor: Vasicek's model.
 *
 * @param chain first draws the factor from a grid, and then has a step for each loan
 */
public record CreditPortfolio(Chain chain) implements StochasticProcess {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /**
     * A loan defaults if √ρ·Z + √(1 − ρ)·ε falls below the quantile of its probability, where Z is the factor and ε its own.
     *
     * @param loss what its default adds to the sum
     * @param correlation ρ, from 0 up to but not including 1
     */
    public record Loan(double loss, double defaultProbability, double correlation) {
        /** The threshold for ε where the factor is zero. It is infinite if the outcome is certain. */
        double threshold() {
            return NORMAL.inverseCumulativeProbability(defaultProbability) / Math.sqrt(1 - correlation);
        }

        /** How far that threshold falls for each unit of the factor. */
        double loading() {
            return Math.sqrt(correlation / (1 - correlation));
        }

        boolean dependsOnFactor() {
            return loss != 0 && correlation > 0 && defaultProbability > 0 && defaultProbability < 1;
        }
    }

    /** Unrolls the book on the smallest grid that misplaces a probability of {@code tolerance} at most, or on the best that fits. */
    public static CreditPortfolio of(double start, List<Loan> loans, double tolerance) {
        // A loan has two gates and two branches for each point of the grid.
        int mostPoints = Math.min(Limits.OUTCOMES.most(), Limits.GATES.most() / (2 * loans.size() + 8) - 1);
        FactorGrid grid =
                FactorGrid.of(loans.stream().filter(Loan::dependsOnFactor).toList(), tolerance, mostPoints);
        double[] thresholds = loans.stream().mapToDouble(Loan::threshold).toArray();
        Chain chain = Chain.unroll(new double[] {start}, loans.size() + 1, new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return step == 0
                        ? new double[grid.points()][1]
                        : new double[][] {{0}, {loans.get(step - 1).loss()}};
            }

            @Override
            public double[] probabilities(int step, long point) {
                if (step == 0) {
                    return grid.weights();
                }
                Loan loan = loans.get(step - 1);
                if (!loan.dependsOnFactor()) {
                    double chance = loan.loss() == 0 ? 0 : loan.defaultProbability();
                    return new double[] {1 - chance, chance};
                }
                double threshold = thresholds[step - 1] - loan.loading() * grid.factor((int) point);
                return new double[] {NORMAL.survivalProbability(threshold), NORMAL.cumulativeProbability(threshold)};
            }

            @Override
            public long next(int step, long point, int outcome) {
                return step == 0 ? outcome : point;
            }
        });
        return new CreditPortfolio(
                chain.with(TailRule.MOMENTS, new Approximation(0, grid.error(), Approximation.NONE.overshoot())));
    }

    @Override
    public int steps() {
        return chain.steps().size() - 1;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.creditPortfolio(this);
    }
}
