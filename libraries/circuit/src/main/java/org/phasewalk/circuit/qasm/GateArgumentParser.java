package org.phasewalk.circuit.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Reads a gate's arguments as functions of the parameters of the definition that they stand in. All numbers are real. */
final class GateArgumentParser {
    /** Each term is one more level of calls when the argument is evaluated. */
    private static final int MAX_TERMS = 500;

    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "π", Math.PI, "tau", 2 * Math.PI, "τ", 2 * Math.PI, "euler", Math.E, "ℇ", Math.E);

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan),
            Map.entry("arcsin", Math::asin),
            Map.entry("arccos", Math::acos),
            Map.entry("arctan", Math::atan),
            Map.entry("exp", Math::exp),
            Map.entry("ln", Math::log),
            Map.entry("log", Math::log),
            Map.entry("sqrt", Math::sqrt));

    private final QasmTokenizer tokens;
    private final List<String> parameters;
    private int terms;

    GateArgumentParser(QasmTokenizer tokens, List<String> parameters) {
        this.tokens = tokens;
        this.parameters = parameters;
    }

    /** The numbers and operators that have been read. */
    int terms() {
        return terms;
    }

    /** The arguments in brackets, or none if no bracket comes next. */
    List<ToDoubleFunction<double[]>> arguments() {
        List<ToDoubleFunction<double[]>> arguments = new ArrayList<>();
        if (tokens.take("(") && !tokens.take(")")) {
            do {
                arguments.add(sum(0));
            } while (tokens.take(","));
            tokens.expect(")");
        }
        return arguments;
    }

    private ToDoubleFunction<double[]> sum(int depth) {
        ToDoubleFunction<double[]> sum = product(depth);
        while (true) {
            if (tokens.take("+")) {
                sum = combined(sum, product(depth), Double::sum);
            } else if (tokens.take("-")) {
                sum = combined(sum, product(depth), (left, right) -> left - right);
            } else {
                return sum;
            }
        }
    }

    private ToDoubleFunction<double[]> product(int depth) {
        ToDoubleFunction<double[]> product = signed(depth);
        while (true) {
            if (tokens.take("*")) {
                product = combined(product, signed(depth), (left, right) -> left * right);
            } else if (tokens.take("/")) {
                product = combined(product, signed(depth), (left, right) -> left / right);
            } else {
                return product;
            }
        }
    }

    /** A power binds more tightly than a sign before it. */
    private ToDoubleFunction<double[]> signed(int depth) {
        if (depth > StatePreparationReader.MAX_NESTING || ++terms > MAX_TERMS) {
            throw tokens.invalid("a gate's angles may have " + MAX_TERMS + " terms, nested "
                    + StatePreparationReader.MAX_NESTING + " deep");
        }
        if (tokens.take("-")) {
            ToDoubleFunction<double[]> negated = signed(depth + 1);
            return values -> -negated.applyAsDouble(values);
        }
        if (tokens.take("+")) {
            return signed(depth + 1);
        }
        ToDoubleFunction<double[]> base = atom(depth);
        return tokens.take("**") || tokens.take("^") ? combined(base, signed(depth + 1), Math::pow) : base;
    }

    private ToDoubleFunction<double[]> atom(int depth) {
        if (tokens.atNumber()) {
            double number = tokens.number();
            return values -> number;
        }
        if (tokens.take("(")) {
            return closed(depth);
        }
        String name = tokens.word("an angle");
        int position = parameters.indexOf(name);
        Double constant = CONSTANTS.get(name);
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (position >= 0) {
            return values -> values[position];
        }
        if (constant != null) {
            return values -> constant;
        }
        if (function == null) {
            throw tokens.invalid("'" + name + "' is not a number, a known function or a parameter of this gate");
        }
        tokens.expect("(");
        ToDoubleFunction<double[]> argument = closed(depth);
        return values -> function.applyAsDouble(argument.applyAsDouble(values));
    }

    private ToDoubleFunction<double[]> closed(int depth) {
        ToDoubleFunction<double[]> inner = sum(depth + 1);
        tokens.expect(")");
        return inner;
    }

    private static ToDoubleFunction<double[]> combined(
            ToDoubleFunction<double[]> left, ToDoubleFunction<double[]> right, DoubleBinaryOperator operator) {
        return values -> operator.applyAsDouble(left.applyAsDouble(values), right.applyAsDouble(values));
    }
}
