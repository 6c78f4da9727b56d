package org.phasewalk.stochastic.expression.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The functions and operators of formulas, with their values at a point. All follow IEEE 754, so none throws.
 * {@link IntervalRules} gives their values over a range.
 */
public enum MathOperator {
    ABS(Math::abs, "abs"),
    SIGN(Math::signum, "sign"),
    FLOOR(Math::floor, "floor"),
    CEIL(Math::ceil, "ceil"),
    ROUND(x -> Math.floor(x + 0.5), "round"),
    SQRT(Math::sqrt, "sqrt"),
    CBRT(Math::cbrt, "cbrt"),
    EXP(Math::exp, "exp"),
    EXPM1(Math::expm1, "expm1"),
    LOG(Math::log, "log", "ln"),
    LOG1P(Math::log1p, "log1p"),
    LOG2(x -> Math.log(x) / Math.log(2), "log2"),
    LOG10(Math::log10, "log10"),
    SIN(Math::sin, "sin"),
    COS(Math::cos, "cos"),
    TAN(Math::tan, "tan"),
    ASIN(Math::asin, "asin"),
    ACOS(Math::acos, "acos"),
    ATAN(Math::atan, "atan"),
    SINH(Math::sinh, "sinh"),
    COSH(Math::cosh, "cosh"),
    TANH(Math::tanh, "tanh"),
    NORMCDF(MathOperator::normal, "normcdf"),
    ERF(x -> 2 * normal(x * Math.sqrt(2)) - 1, "erf"),
    STEP(x -> truth(x >= 0, x), "step"),
    INDICATOR(x -> truth(x != 0, x), "indicator"),
    MIN(Math::min, "min"),
    MAX(Math::max, "max"),
    POWER(Math::pow, "pow", "^"),
    HYPOT(Math::hypot, "hypot"),
    ATAN2(Math::atan2, "atan2"),
    MOD((a, b) -> a - b * Math.floor(a / b), "mod", "%"),
    FACTORIAL(DiscreteFunctions::factorial, "factorial"),
    CHOOSE(DiscreteFunctions::choose, "choose"),
    BINOMIAL_PMF(3, DiscreteFunctions::binomial, "binompmf", "binopdf", "dbinom"),
    POISSON_PMF(DiscreteFunctions::poisson, "poissonpmf", "poisspdf", "dpois"),
    IF(3, (condition, a, b) -> Double.isNaN(condition) ? Double.NaN : condition != 0 ? a : b, "if"),
    ADD((a, b) -> a + b, "+"),
    SUBTRACT((a, b) -> a - b, "-"),
    MULTIPLY((a, b) -> a * b, "*"),
    DIVIDE((a, b) -> a / b, "/"),
    LESS((a, b) -> truth(order(a, b) < 0, order(a, b)), "<"),
    AT_MOST((a, b) -> truth(order(a, b) <= 0, order(a, b)), "<="),
    GREATER((a, b) -> truth(order(a, b) > 0, order(a, b)), ">"),
    AT_LEAST((a, b) -> truth(order(a, b) >= 0, order(a, b)), ">="),
    EQUAL((a, b) -> truth(order(a, b) == 0, order(a, b)), "=="),
    UNEQUAL((a, b) -> truth(order(a, b) != 0, order(a, b)), "!="),
    AND((a, b) -> a == 0 ? 0 : truth(b != 0, Math.max(a, b)), "&&"),
    OR((a, b) -> Math.abs(a) > 0 ? 1 : truth(b != 0, Math.max(a, b)), "||"),
    NEGATE(x -> -x),
    /** The price at a log price, to twelve digits, so that the price at ln 100 equals 100. Users cannot write it. */
    PRICE(MathOperator::price);

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Takes three operands, and ignores those beyond the operator's arity. */
    private interface Body {
        double apply(double first, double second, double third);
    }

    private final int arity;

    @SuppressWarnings("ImmutableEnumChecker") // Each body is a stateless lambda.
    private final Body body;

    @SuppressWarnings("ImmutableEnumChecker") // The list comes from List.of.
    private final List<String> spellings;

    MathOperator(DoubleUnaryOperator body, String... spellings) {
        this(1, (first, second, third) -> body.applyAsDouble(first), spellings);
    }

    MathOperator(DoubleBinaryOperator body, String... spellings) {
        this(2, (first, second, third) -> body.applyAsDouble(first, second), spellings);
    }

    MathOperator(int arity, Body body, String... spellings) {
        this.arity = arity;
        this.body = body;
        this.spellings = List.of(spellings);
    }

    public int arity() {
        return arity;
    }

    /** The names and symbols by which an expression calls this operator. */
    public List<String> spellings() {
        return spellings;
    }

    /** The value for the operands that begin at a position of an array. */
    public double apply(double[] operands, int first) {
        return body.apply(operands[first], arity > 1 ? operands[first + 1] : 0, arity > 2 ? operands[first + 2] : 0);
    }

    double apply(double operand) {
        return body.apply(operand, 0, 0);
    }

    double apply(double first, double second) {
        return body.apply(first, second, 0);
    }

    boolean compares() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    /** The sign of a − b, which is zero where the two differ by rounding alone. */
    static double order(double a, double b) {
        boolean equal = a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= 4 * Math.ulp(b));
        return equal ? 0 : Math.signum(a - b);
    }

    /** One for true and zero for false, but NaN if the operand is undefined, so that it does not pass for false. */
    private static double truth(boolean holds, double operand) {
        return Double.isNaN(operand) ? Double.NaN : holds ? 1 : 0;
    }

    private static double normal(double x) {
        return NORMAL.cumulativeProbability(x);
    }

    private static double price(double logPrice) {
        double price = Math.exp(logPrice);
        double power = Math.pow(10, 11 - Math.floor(Math.log10(price)));
        double rounded = Math.rint(price * power) / power;
        return Double.isFinite(rounded) ? rounded : price;
    }
}
