package org.phasewalk.stochastic.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The functions, operators and constants of expressions. All follow IEEE 754, so none throws. */
final class ExpressionSymbols {
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);
    static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");
    static final Map<String, Function> FUNCTIONS = functions();
    static final Map<String, Operator> OPERATORS = operators();

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private ExpressionSymbols() {}

    private static Map<String, Function> functions() {
        List<Function> all = List.of(
                unary("abs", Math::abs),
                unary("sign", Math::signum),
                unary("floor", Math::floor),
                unary("ceil", Math::ceil),
                unary("round", x -> Math.floor(x + 0.5)),
                unary("sqrt", Math::sqrt),
                unary("cbrt", Math::cbrt),
                unary("exp", Math::exp),
                unary("expm1", Math::expm1),
                unary("log", Math::log),
                unary("ln", Math::log),
                unary("log1p", Math::log1p),
                unary("log2", x -> Math.log(x) / Math.log(2)),
                unary("log10", Math::log10),
                unary("sin", Math::sin),
                unary("cos", Math::cos),
                unary("tan", Math::tan),
                unary("asin", Math::asin),
                unary("acos", Math::acos),
                unary("atan", Math::atan),
                unary("sinh", Math::sinh),
                unary("cosh", Math::cosh),
                unary("tanh", Math::tanh),
                unary("normcdf", x -> NORMAL.cumulativeProbability(x)),
                unary("erf", x -> 2 * NORMAL.cumulativeProbability(x * Math.sqrt(2)) - 1),
                unary("step", x -> truth(x >= 0, x)),
                unary("indicator", x -> truth(x != 0, x)),
                function("min", 2, x -> Math.min(x[0], x[1])),
                function("max", 2, x -> Math.max(x[0], x[1])),
                function("pow", 2, x -> Math.pow(x[0], x[1])),
                function("hypot", 2, x -> Math.hypot(x[0], x[1])),
                function("atan2", 2, x -> Math.atan2(x[0], x[1])),
                function("mod", 2, x -> modulo(x[0], x[1])),
                function("if", 3, x -> Double.isNaN(x[0]) ? Double.NaN : x[x[0] != 0 ? 1 : 2]));
        return all.stream().collect(Collectors.toMap(Function::getName, each -> each, (a, b) -> a, LinkedHashMap::new));
    }

    private static Map<String, Operator> operators() {
        int comparison = Operator.PRECEDENCE_ADDITION - 100;
        List<Operator> all = List.of(
                operator("/", Operator.PRECEDENCE_DIVISION, (a, b) -> a / b),
                operator("%", Operator.PRECEDENCE_MODULO, ExpressionSymbols::modulo),
                operator("<", comparison, (a, b) -> truth(order(a, b) < 0, order(a, b))),
                operator("<=", comparison, (a, b) -> truth(order(a, b) <= 0, order(a, b))),
                operator(">", comparison, (a, b) -> truth(order(a, b) > 0, order(a, b))),
                operator(">=", comparison, (a, b) -> truth(order(a, b) >= 0, order(a, b))),
                operator("==", comparison, (a, b) -> truth(order(a, b) == 0, order(a, b))),
                operator("!=", comparison, (a, b) -> truth(order(a, b) != 0, order(a, b))),
                operator("&&", comparison - 100, (a, b) -> a == 0 ? 0 : truth(b != 0, Math.max(a, b))),
                operator("||", comparison - 200, (a, b) -> Math.abs(a) > 0 ? 1 : truth(b != 0, Math.max(a, b))));
        return all.stream().collect(Collectors.toMap(Operator::getSymbol, each -> each));
    }

    /** The sign of a − b, which is zero where the two differ by rounding alone. */
    private static double order(double a, double b) {
        boolean equal = a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= 4 * Math.ulp(b));
        return equal ? 0 : Math.signum(a - b);
    }

    /** One for true and zero for false, but NaN if the operand is undefined, so that it does not pass for false. */
    private static double truth(boolean holds, double operand) {
        return Double.isNaN(operand) ? Double.NaN : holds ? 1 : 0;
    }

    private static double modulo(double a, double b) {
        return a - b * Math.floor(a / b);
    }

    private static Function unary(String name, DoubleUnaryOperator body) {
        return function(name, 1, x -> body.applyAsDouble(x[0]));
    }

    private static Function function(String name, int arguments, ToDoubleFunction<double[]> body) {
        return new Function(name, arguments) {
            @Override
            public double apply(double... values) {
                return body.applyAsDouble(values);
            }
        };
    }

    private static Operator operator(String symbol, int precedence, DoubleBinaryOperator body) {
        return new Operator(symbol, 2, true, precedence) {
            @Override
            public double apply(double... values) {
                return body.applyAsDouble(values[0], values[1]);
            }
        };
    }
}
