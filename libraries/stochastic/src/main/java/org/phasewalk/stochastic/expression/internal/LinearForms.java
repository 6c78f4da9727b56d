package org.phasewalk.stochastic.expression.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * A formula in several coordinates, rewritten in the fewer linear combinations that it depends on. For
 * {@code x1 + x2 > 3 and x4 == 0} they are x1 + x2 and x4.
 *
 * @param rows the coefficients of each combination; they are linearly independent
 * @param reduced the formula, with one variable for each row
 */
public record LinearForms(List<List<Double>> rows, Formula reduced) {
    /** Empty unless the formula depends on fewer combinations than the sum has coordinates, and on at least one. */
    public static Optional<LinearForms> of(Formula formula, int dimensions) {
        List<Integer> used =
                IntStream.range(0, dimensions).filter(formula::uses).boxed().toList();
        LinearForms axes = new LinearForms(
                used.stream()
                        .map(axis -> Affine.variable(axis, dimensions).row())
                        .toList(),
                formula.substituting(axis -> Formula.variable(used.indexOf(axis))));
        LinearForms combined = used.size() > 1 ? new Rewriter(dimensions).rewrite(formula) : axes;
        LinearForms fewest =
                combined.rows.size() < used.size() && combined.isExact() && combined.isIndependent() ? combined : axes;
        return Optional.of(fewest).filter(forms -> !forms.rows.isEmpty() && forms.rows.size() < dimensions);
    }

    /** A coefficient such as 1/3 rounds differently once it is applied step by step, which an equality would notice. */
    private boolean isExact() {
        return rows.stream()
                .flatMap(List::stream)
                .allMatch(coefficient -> BigDecimal.valueOf(coefficient).precision() <= 10);
    }

    private boolean isIndependent() {
        double[][] matrix = rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        return matrix.length > 0
                && new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false)).getConditionNumber() < 1e6;
    }

    /** Σ coefficient × coordinate, with the constant last. Decimals keep 0.1 × 3 equal to 0.3, as its author meant. */
    private record Affine(List<BigDecimal> terms) {
        static Affine variable(int axis, int dimensions) {
            return single(axis, BigDecimal.ONE, dimensions);
        }

        static Affine constant(double value, int dimensions) {
            return single(dimensions, BigDecimal.valueOf(value), dimensions);
        }

        private static Affine single(int position, BigDecimal value, int dimensions) {
            List<BigDecimal> terms = new ArrayList<>(Collections.nCopies(dimensions + 1, BigDecimal.ZERO));
            terms.set(position, value);
            return new Affine(terms);
        }

        Affine map(UnaryOperator<BigDecimal> change) {
            return new Affine(terms.stream().map(change).toList());
        }

        Affine plus(Affine other) {
            return new Affine(IntStream.range(0, terms.size())
                    .mapToObj(index -> terms.get(index).add(other.terms.get(index), MathContext.DECIMAL128))
                    .toList());
        }

        List<Double> row() {
            return terms.subList(0, terms.size() - 1).stream()
                    .map(BigDecimal::doubleValue)
                    .toList();
        }

        BigDecimal offset() {
            return terms.get(terms.size() - 1);
        }
    }

    /**
     * A part of the formula.
     *
     * @param affine its coefficients, or null if it is not affine
     * @param core the combination of which an affine part is a multiple plus a constant; null if it has no variable
     * @param formula the part in the new variables or, while it is affine, in its core as variable 0
     */
    private record Part(@Nullable Affine affine, @Nullable Affine core, Formula formula) {
        boolean isNumber() {
            return affine != null && core == null;
        }
    }

    /** Works through a formula, and numbers each combination as a part that is not linear takes it. */
    private static final class Rewriter {
        private final int dimensions;
        private final List<List<Double>> rows = new ArrayList<>();

        Rewriter(int dimensions) {
            this.dimensions = dimensions;
        }

        LinearForms rewrite(Formula formula) {
            List<Part> stack = new ArrayList<>();
            for (Formula.Instruction instruction : formula.program()) {
                if (instruction instanceof Formula.Apply apply) {
                    List<Part> operands =
                            stack.subList(stack.size() - apply.operator().arity(), stack.size());
                    Part result = apply(apply.operator(), List.copyOf(operands));
                    operands.clear();
                    stack.add(result);
                } else if (instruction instanceof Formula.Variable variable) {
                    stack.add(combination(Affine.variable(variable.position(), dimensions)));
                } else {
                    stack.add(number(((Formula.Constant) instruction).value()));
                }
            }
            Formula reduced = numbered(stack.get(0));
            return new LinearForms(List.copyOf(rows), reduced);
        }

        private Part number(double value) {
            return new Part(
                    Double.isFinite(value) ? Affine.constant(value, dimensions) : null, null, Formula.constant(value));
        }

        private Part combination(Affine affine) {
            return affine.row().stream().allMatch(coefficient -> coefficient == 0)
                    ? number(affine.offset().doubleValue())
                    : new Part(
                            affine,
                            affine,
                            Formula.variable(0)
                                    .apply(MathOperator.ADD, affine.offset().doubleValue()));
        }

        private Part apply(MathOperator operator, List<Part> operands) {
            List<Part> varying =
                    operands.stream().filter(part -> !part.isNumber()).toList();
            if (varying.isEmpty()) {
                return number(
                        join(operator, operands.stream().map(Part::formula).toList())
                                .applyAsDouble(new double[0]));
            }
            Affine affine = affine(operator, operands);
            if (affine != null && varying.size() == 1) {
                return new Part(
                        affine,
                        varying.get(0).core(),
                        join(operator, operands.stream().map(Part::formula).toList()));
            }
            if (affine != null) {
                return combination(affine);
            }
            Affine difference =
                    operator.compares() && varying.size() == 2 ? affine(MathOperator.SUBTRACT, operands) : null;
            if (difference != null) {
                // With the constant on the other side, the comparison allows for rounding in proportion to it.
                Affine constant = Affine.constant(-difference.offset().doubleValue(), dimensions);
                Formula left = numbered(combination(difference.plus(constant)));
                return new Part(
                        null, null, left.apply(operator, constant.offset().doubleValue()));
            }
            return new Part(
                    null,
                    null,
                    join(operator, operands.stream().map(this::numbered).toList()));
        }

        /** The coefficients of an operator's result, or null unless it is affine. */
        private static @Nullable Affine affine(MathOperator operator, List<Part> operands) {
            Part last = operands.get(operands.size() - 1);
            Affine a = operands.get(0).affine();
            Affine b = last.affine();
            if (a == null || b == null) {
                return null;
            }
            return switch (operator) {
                case NEGATE -> a.map(BigDecimal::negate);
                case ADD -> a.plus(b);
                case SUBTRACT -> a.plus(b.map(BigDecimal::negate));
                case MULTIPLY ->
                    last.isNumber() ? times(a, b.offset()) : operands.get(0).isNumber() ? times(b, a.offset()) : null;
                case DIVIDE ->
                    last.isNumber() && b.offset().signum() != 0
                            ? a.map(term -> term.divide(b.offset(), MathContext.DECIMAL128))
                            : null;
                default -> null;
            };
        }

        private static Affine times(Affine affine, BigDecimal factor) {
            return affine.map(term -> term.multiply(factor, MathContext.DECIMAL128));
        }

        private static Formula join(MathOperator operator, List<Formula> operands) {
            return operands.get(0)
                    .apply(operator, operands.subList(1, operands.size()).toArray(Formula[]::new));
        }

        /** A part in the new variables. A combination and its negative share one. */
        private Formula numbered(Part part) {
            Affine core = part.core();
            if (core == null) {
                return part.formula();
            }
            boolean negative =
                    core.row().stream().filter(value -> value != 0).findFirst().orElse(0.0) < 0;
            List<Double> row = (negative ? core.map(BigDecimal::negate) : core).row();
            if (!rows.contains(row)) {
                rows.add(row);
            }
            Formula variable = Formula.variable(rows.indexOf(row));
            return part.formula().substituting(unused -> negative ? variable.apply(MathOperator.NEGATE) : variable);
        }
    }
}
