package org.phasewalk.stochastic.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import org.phasewalk.stochastic.expression.internal.MathOperator;

/** The names, symbols and constants of expressions, in the form that exp4j's parser takes. */
final class ExpressionSymbols {
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);
    static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");
    static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();

    /** The operators that exp4j lacks, or defines to throw. */
    static final Map<String, Operator> OPERATORS = new LinkedHashMap<>();

    private static final Map<String, MathOperator> BY_SPELLING = new LinkedHashMap<>();

    static {
        for (MathOperator operator : MathOperator.values()) {
            for (String spelling : operator.spellings()) {
                BY_SPELLING.put(spelling, operator);
                if (Character.isLetter(spelling.charAt(0))) {
                    FUNCTIONS.put(spelling, function(spelling, operator));
                }
            }
        }
        int comparison = Operator.PRECEDENCE_ADDITION - 100;
        addInfix("/", Operator.PRECEDENCE_DIVISION);
        addInfix("%", Operator.PRECEDENCE_MODULO);
        COMPARISONS.forEach(symbol -> addInfix(symbol, comparison));
        addInfix("&&", comparison - 100);
        addInfix("||", comparison - 200);
    }

    private ExpressionSymbols() {}

    static MathOperator named(String spelling) {
        return Objects.requireNonNull(BY_SPELLING.get(spelling));
    }

    private static Function function(String name, MathOperator operator) {
        return new Function(name, operator.arity()) {
            @Override
            public double apply(double... values) {
                return operator.apply(values, 0);
            }
        };
    }

    private static void addInfix(String symbol, int precedence) {
        OPERATORS.put(symbol, new Operator(symbol, 2, true, precedence) {
            @Override
            public double apply(double... values) {
                return named(symbol).apply(values, 0);
            }
        });
    }
}
