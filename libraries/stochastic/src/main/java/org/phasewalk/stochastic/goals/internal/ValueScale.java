package org.phasewalk.stochastic.goals.internal;

import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.quantity.Quantity;

/** The variable that a quantity is about, as a rising function of one coordinate of the sum. */
public record ValueScale(Quantity.Scale scale) {
    /** No price that a double can hold has a logarithm beyond this. */
    private static final double MAX_LOG = 750;

    public Formula formula(int axis) {
        Formula sum = Formula.variable(axis);
        return scale == Quantity.Scale.PRICE ? sum.apply(MathOperator.PRICE) : sum;
    }

    /** An expression in this variable, as a function of the sum. */
    public Formula formula(Expression expression) {
        return expression.formula().substituting(this::formula);
    }

    public double value(double sum) {
        return scale == Quantity.Scale.PRICE ? MathOperator.PRICE.apply(new double[] {sum}, 0) : sum;
    }

    /** How fast the variable rises with the sum. */
    double slope(double sum) {
        return scale == Quantity.Scale.PRICE ? Math.exp(sum) : 1;
    }

    /** The greatest sum at which the variable is at most a threshold. */
    public double lastSumUpTo(double threshold) {
        if (scale == Quantity.Scale.SUM) {
            return threshold;
        }
        double within = threshold > 0 ? -MAX_LOG : Double.NEGATIVE_INFINITY;
        double beyond = MAX_LOG;
        for (double middle = (within + beyond) / 2;
                middle > within && middle < beyond;
                middle = (within + beyond) / 2) {
            if (value(middle) <= threshold) {
                within = middle;
            } else {
                beyond = middle;
            }
        }
        return within;
    }
}
