package org.phasewalk.stochastic.request;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.process.StateDependent;

/** The probabilities of a state-dependent step, which are checked in every state that they are asked about. */
final class ProbabilityFormulas implements StateDependent.Rule {
    /**
     * A probability below this is rounding error, as in 1 − a − b, and is taken as zero so that it leads to no
     * impossible state.
     */
    private static final double RESIDUE = 1e-14;

    private static final double OVERSHOOT = 1e-9;
    private static final long MAX_OPERATIONS = 100_000_000;

    private final RequestField field;
    private final List<RequestField> entries;
    private final List<Expression> expressions;
    private final int dimensions;
    private final ProbabilityReader probabilities;
    private long operations;

    ProbabilityFormulas(RequestField field, int outcomes, int dimensions, ProbabilityReader probabilities) {
        this.field = field;
        this.dimensions = dimensions;
        this.probabilities = probabilities;
        entries = field.list();
        expressions =
                entries.stream().map(entry -> inStateAndTime(entry, dimensions)).toList();
        if (entries.size() != outcomes) {
            throw field.refusal("has " + entries.size() + " entries but needs " + outcomes + ", one for each value");
        }
    }

    /**
     * The variables of an expression, with their positions: x1…xd for the letter x, and in one dimension also x itself.
     */
    static Map<String, Integer> variables(String letter, int dimensions) {
        Map<String, Integer> variables = new HashMap<>();
        IntStream.range(0, dimensions).forEach(axis -> variables.put(letter + (axis + 1), axis));
        if (dimensions == 1) {
            variables.put(letter, 0);
        }
        return variables;
    }

    /** Reads an expression whose arguments are the coordinates of s, and then t. */
    static Expression inStateAndTime(RequestField field, int dimensions) {
        Map<String, Integer> variables = variables("s", dimensions);
        variables.put("t", dimensions);
        return Expression.parse(field.path(), field.text(), variables);
    }

    boolean useTheSum() {
        return expressions.stream()
                .anyMatch(expression -> IntStream.range(0, dimensions).anyMatch(expression::uses));
    }

    @Override
    public double[] probabilities(int step, double[] sum) {
        double[] arguments = Arrays.copyOf(sum, dimensions + 1);
        arguments[dimensions] = step;
        double[] row = new double[expressions.size()];
        for (int outcome = 0; outcome < row.length; outcome++) {
            double value = expressions.get(outcome).at(arguments);
            if (!(value >= -OVERSHOOT && value <= 1 + OVERSHOOT)) {
                throw entries.get(outcome)
                        .refusal("is " + Decimals.text(value) + where(step, sum)
                                + ", and must be a probability from 0 to 1");
            }
            row[outcome] = value < RESIDUE ? 0 : value;
            operations += expressions.get(outcome).size();
        }
        if (operations > MAX_OPERATIONS) {
            throw field.refusal("evaluating them in every reachable state is over the limit of 100,000,000 operations");
        }
        return probabilities.normalised(row, field.path(), () -> where(step, sum));
    }

    private String where(int step, double[] sum) {
        return " at t = " + step + (useTheSum() ? " with s = " + text(sum) : "");
    }

    static String text(double[] sum) {
        String coordinates = Arrays.stream(sum).mapToObj(Decimals::text).collect(Collectors.joining(", "));
        return sum.length == 1 ? coordinates : "[" + coordinates + "]";
    }
}
