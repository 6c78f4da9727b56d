package org.phasewalk.stochastic.expression.internal;

import static org.phasewalk.stochastic.expression.internal.RealInterval.EMPTY;
import static org.phasewalk.stochastic.expression.internal.RealInterval.ENTIRE;
import static org.phasewalk.stochastic.expression.internal.RealInterval.NOT_NEGATIVE;
import static org.phasewalk.stochastic.expression.internal.RealInterval.ONE;
import static org.phasewalk.stochastic.expression.internal.RealInterval.ZERO;
import static org.phasewalk.stochastic.expression.internal.RealInterval.point;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Each operator over a range of operands: interval arithmetic for its values, and the chain rule for its slopes. */
final class IntervalRules {
    private static final RealInterval UNIT = new RealInterval(-1, 1);
    private static final RealInterval ABOVE_MINUS_ONE = new RealInterval(-1, Double.POSITIVE_INFINITY);

    private IntervalRules() {}

    static Enclosure apply(MathOperator operator, List<Enclosure> operands) {
        Enclosure a = operands.get(0);
        Enclosure b = operands.get(Math.min(1, operands.size() - 1));
        RealInterval x = a.values();
        RealInterval y = b.values();
        if (x.isEmpty() || (y.isEmpty() && !ignoresUndefinedSecond(operator))) {
            // IEEE 754 makes anything to the power 0 equal 1, even NaN.
            return Enclosure.rough(operator == MathOperator.POWER && y.contains(0) ? ONE : EMPTY);
        }
        return switch (operator) {
            case SIGN, FLOOR, CEIL, ROUND, STEP -> Enclosure.rough(x.monotone(operator::apply));
            case INDICATOR -> Enclosure.rough(truths(x));
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> Enclosure.rough(compared(operator, x, y));
            case AND -> Enclosure.rough((x.contains(0) ? ZERO : EMPTY).hull(isZero(x) ? EMPTY : truths(y)));
            case OR -> Enclosure.rough((isZero(x) ? EMPTY : ONE).hull(x.contains(0) ? truths(y) : EMPTY));
            case FACTORIAL -> discrete(operator, operands, DiscreteFunctions.factorials(x));
            case CHOOSE -> discrete(operator, operands, DiscreteFunctions.coefficients(x, y));
            case BINOMIAL_PMF, POISSON_PMF -> discrete(operator, operands, ZERO.hull(ONE));
            case IF -> choice(x, b, operands.get(2));
            case NEGATE -> a.then(x.negated(), point(-1));
            case ADD -> a.with(b, x.plus(y), ONE, ONE);
            case SUBTRACT -> a.with(b, x.plus(y.negated()), ONE, point(-1));
            case MULTIPLY -> a.with(b, x.times(y), y, x);
            case DIVIDE -> quotient(a, b);
            case MOD -> remainder(a, b);
            case POWER -> power(a, b);
            case MIN -> x.high() <= y.low() ? a : y.high() <= x.low() ? b : either(a, b, x.corners(y, Math::min));
            case MAX -> x.low() >= y.high() ? a : y.low() >= x.high() ? b : either(a, b, x.corners(y, Math::max));
            case HYPOT -> hypotenuse(a, b);
            case ATAN2 -> angle(a, b);
            case ABS -> a.then(x.abs(), x.low() >= 0 ? ONE : x.high() <= 0 ? point(-1) : UNIT);
            case SIN -> a.then(sine(x), cosine(x));
            case COS -> a.then(cosine(x), sine(x).negated());
            case TAN ->
                x.meets(Math.PI / 2, Math.PI)
                        ? Enclosure.rough(ENTIRE)
                        : a.then(x.monotone(Math::tan), even(x.monotone(Math::tan), t -> 1 + t * t));
            case COSH -> a.then(even(x, Math::cosh), x.monotone(Math::sinh));
            case SINH -> monotone(operator, a, ENTIRE, range -> even(range, Math::cosh));
            case TANH -> monotone(operator, a, ENTIRE, range -> even(range, t -> Math.pow(Math.cosh(t), -2)));
            case ATAN -> monotone(operator, a, ENTIRE, range -> even(range, t -> 1 / (1 + t * t)));
            case ASIN -> monotone(operator, a, UNIT, range -> even(range, t -> 1 / Math.sqrt(1 - t * t)));
            case ACOS -> monotone(operator, a, UNIT, range -> even(range, t -> -1 / Math.sqrt(1 - t * t)));
            case NORMCDF ->
                monotone(operator, a, ENTIRE, range -> even(range, t -> Math.exp(-t * t / 2) / Math.sqrt(2 * Math.PI)));
            case ERF ->
                monotone(operator, a, ENTIRE, range -> even(range, t -> 2 * Math.exp(-t * t) / Math.sqrt(Math.PI)));
            case SQRT -> monotone(operator, a, NOT_NEGATIVE, range -> even(range, t -> 0.5 / Math.sqrt(t)));
            case CBRT -> monotone(operator, a, ENTIRE, range -> even(range, t -> 1 / (3 * Math.cbrt(t * t))));
            case EXP, EXPM1, PRICE -> monotone(operator, a, ENTIRE, range -> range.monotone(Math::exp));
            case LOG -> monotone(operator, a, NOT_NEGATIVE, range -> even(range, t -> 1 / t));
            case LOG2 -> monotone(operator, a, NOT_NEGATIVE, range -> even(range, t -> 1 / (t * Math.log(2))));
            case LOG10 -> monotone(operator, a, NOT_NEGATIVE, range -> even(range, t -> 1 / (t * Math.log(10))));
            case LOG1P -> monotone(operator, a, ABOVE_MINUS_ONE, range -> range.monotone(t -> 1 / (1 + t)));
        };
    }

    /** A function of whole numbers has no slope. It is known exactly at a point, and otherwise to lie within a bound. */
    private static Enclosure discrete(MathOperator operator, List<Enclosure> operands, RealInterval bound) {
        return Enclosure.rough(
                operands.stream().allMatch(operand -> operand.values().isPoint())
                        ? point(operator.apply(
                                operands.stream()
                                        .mapToDouble(operand -> operand.values().low())
                                        .toArray(),
                                0))
                        : bound);
    }

    private static boolean ignoresUndefinedSecond(MathOperator operator) {
        return operator == MathOperator.IF || operator == MathOperator.AND || operator == MathOperator.OR;
    }

    private static boolean isZero(RealInterval range) {
        return range.low() == 0 && range.high() == 0;
    }

    /** Which of 0 and 1 the numbers of a range are worth as conditions. */
    private static RealInterval truths(RealInterval range) {
        return range.isEmpty() ? EMPTY : new RealInterval(range.contains(0) ? 0 : 1, isZero(range) ? 0 : 1);
    }

    private static RealInterval compared(MathOperator operator, RealInterval x, RealInterval y) {
        int least = (int) MathOperator.order(x.low(), y.high());
        int greatest = (int) MathOperator.order(x.high(), y.low());
        RealInterval values = EMPTY;
        for (int order = Math.min(least, greatest); order <= Math.max(least, greatest); order++) {
            values = values.hull(point(operator.apply(order, 0)));
        }
        return values;
    }

    private static Enclosure choice(RealInterval condition, Enclosure whenTrue, Enclosure whenFalse) {
        if (!condition.contains(0)) {
            return whenTrue;
        }
        return isZero(condition) ? whenFalse : Enclosure.rough(whenTrue.values().hull(whenFalse.values()));
    }

    /** A continuous function that equals one operand or the other at each point. */
    private static Enclosure either(Enclosure a, Enclosure b, RealInterval image) {
        return a.with(b, image, RealInterval::hull);
    }

    /** The image under a function of |x| that is monotone in it. */
    private static RealInterval even(RealInterval range, DoubleUnaryOperator function) {
        return range.abs().monotone(function);
    }

    private static Enclosure monotone(
            MathOperator operator, Enclosure a, RealInterval domain, UnaryOperator<RealInterval> derivative) {
        RealInterval defined = a.values().intersection(domain);
        if (defined.isEmpty()) {
            return Enclosure.rough(EMPTY);
        }
        RealInterval image = defined.monotone(operator::apply);
        return defined.width() < a.values().width() ? Enclosure.rough(image) : a.then(image, derivative.apply(defined));
    }

    private static RealInterval sine(RealInterval x) {
        return wave(x, Math::sin, Math.PI / 2);
    }

    private static RealInterval cosine(RealInterval x) {
        return wave(x, Math::cos, 0);
    }

    private static RealInterval wave(RealInterval x, DoubleUnaryOperator function, double crest) {
        RealInterval ends = x.monotone(function);
        return new RealInterval(
                x.meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low(), x.meets(crest, 2 * Math.PI) ? 1 : ends.high());
    }

    private static Enclosure quotient(Enclosure a, Enclosure b) {
        RealInterval y = b.values();
        RealInterval image = a.values().over(y);
        return y.contains(0)
                ? Enclosure.rough(image)
                : a.with(b, image, ONE.over(y), image.over(y).negated());
    }

    private static Enclosure remainder(Enclosure a, Enclosure b) {
        RealInterval x = a.values();
        RealInterval y = b.values();
        RealInterval multiples = x.over(y).monotone(Math::floor);
        if (multiples.isPoint()) {
            return a.with(b, x.plus(y.times(multiples).negated()), ONE, multiples.negated());
        }
        double rounding = 2 * Math.ulp(x.abs().high());
        return Enclosure.rough(y.hull(ZERO).plus(new RealInterval(-rounding, rounding)));
    }

    private static Enclosure power(Enclosure a, Enclosure b) {
        RealInterval x = a.values();
        RealInterval y = b.values();
        if (y.isPoint() && y.low() == Math.rint(y.low())) {
            RealInterval image = wholePower(x, y.low());
            return y.low() < 0 && x.contains(0)
                    ? Enclosure.rough(image)
                    : a.then(image, y.times(wholePower(x, y.low() - 1)));
        }
        RealInterval base = x.intersection(NOT_NEGATIVE).monotone(Math::abs);
        if (x.low() < 0) {
            // A negative base has a power only where the exponent is whole, and that power may have either sign.
            double size = x.abs().corners(y, Math::pow).high();
            boolean whole = Math.floor(y.high()) >= y.low() || x.low() == Double.NEGATIVE_INFINITY;
            return Enclosure.rough((x.high() < 0 ? EMPTY : base.corners(y, Math::pow))
                    .hull(whole ? new RealInterval(-size, size) : EMPTY));
        }
        RealInterval image = base.corners(y, Math::pow);
        return base.low() == 0 && y.low() <= 0
                ? Enclosure.rough(image)
                : a.with(
                        b,
                        image,
                        y.times(base.corners(y.plus(point(-1)), Math::pow)),
                        image.times(base.monotone(Math::log)));
    }

    private static RealInterval wholePower(RealInterval x, double exponent) {
        if (exponent % 2 == 0) {
            return even(x, base -> Math.pow(base, exponent));
        }
        return exponent < 0 && x.contains(0) ? ENTIRE : x.monotone(base -> Math.pow(base, exponent));
    }

    private static Enclosure hypotenuse(Enclosure a, Enclosure b) {
        RealInterval image = a.values().abs().corners(b.values().abs(), Math::hypot);
        return a.with(
                b,
                image,
                a.values().over(image).intersection(UNIT),
                b.values().over(image).intersection(UNIT));
    }

    private static Enclosure angle(Enclosure a, Enclosure b) {
        RealInterval rise = a.values();
        RealInterval run = b.values();
        if (rise.contains(0) && run.low() <= 0) {
            return Enclosure.rough(new RealInterval(-Math.PI, Math.PI));
        }
        RealInterval square = even(rise, t -> t * t).plus(even(run, t -> t * t));
        return a.with(
                b,
                rise.corners(run, Math::atan2),
                run.over(square),
                rise.over(square).negated());
    }
}
