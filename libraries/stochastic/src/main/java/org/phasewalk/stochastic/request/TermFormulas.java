package org.phasewalk.stochastic.request;

import java.util.Arrays;
import java.util.List;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Accumulated;

/** The {@code accumulate} of a state-dependent process: one expression, or one for each coordinate of the total. */
final class TermFormulas implements Accumulated.Term {
    private final List<RequestField> entries;
    private final List<Expression> expressions;

    TermFormulas(RequestField field, int dimensions) {
        entries = field.oneOrMore(Limits.DIMENSIONS);
        expressions = entries.stream()
                .map(entry -> ProbabilityFormulas.inStateAndTime(entry, dimensions))
                .toList();
    }

    @Override
    public double[] at(int step, double[] position) {
        double[] arguments = Arrays.copyOf(position, position.length + 1);
        arguments[position.length] = step;
        double[] term = new double[expressions.size()];
        for (int axis = 0; axis < term.length; axis++) {
            term[axis] = Decimals.tidy(expressions.get(axis).at(arguments), 0);
            if (!(Math.abs(term[axis]) <= Limits.MAX_MAGNITUDE)) {
                throw entries.get(axis)
                        .refusal("is %s at t = %d with s = %s, and must be a number between -1e100 and 1e100"
                                .formatted(Decimals.text(term[axis]), step, ProbabilityFormulas.text(position)));
            }
        }
        return term;
    }
}
