package org.phasewalk.stochastic.expression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * A function in postfix form. It runs on a stack of its own, so threads can share it and no depth of brackets costs
 * recursion. Where it is undefined its value is NaN or infinite.
 */
public record Formula(List<Instruction> program) implements BoundedFunction {
    /** Takes its operands from the top of the stack, and leaves its value there. */
    public sealed interface Instruction {}

    /** Pushes a number. */
    public record Constant(double value) implements Instruction {}

    /** Pushes the argument at a position. */
    public record Variable(int position) implements Instruction {}

    /** Replaces the operator's operands by its value. */
    public record Apply(MathOperator operator) implements Instruction {}

    public Formula {
        program = List.copyOf(program);
    }

    public static Formula constant(double value) {
        return new Formula(List.of(new Constant(value)));
    }

    public static Formula variable(int position) {
        return new Formula(List.of(new Variable(position)));
    }

    /** The operator applied to this formula and, after it, the others. */
    public Formula apply(MathOperator operator, Formula... others) {
        List<Instruction> longer = new ArrayList<>(program);
        for (Formula other : others) {
            longer.addAll(other.program);
        }
        longer.add(new Apply(operator));
        return new Formula(longer);
    }

    public Formula apply(MathOperator operator, double second) {
        return apply(operator, constant(second));
    }

    /** This formula with each variable replaced by the formula for its position. */
    public Formula substituting(IntFunction<Formula> replacement) {
        return new Formula(program.stream()
                .flatMap(instruction -> instruction instanceof Variable variable
                        ? replacement.apply(variable.position()).program.stream()
                        : List.of(instruction).stream())
                .toList());
    }

    public DoubleUnaryOperator ofOneVariable() {
        return value -> applyAsDouble(new double[] {value});
    }

    public boolean uses(int position) {
        return program.contains(new Variable(position));
    }

    @Override
    public double applyAsDouble(double[] arguments) {
        double[] stack = new double[program.size()];
        int size = 0;
        for (Instruction instruction : program) {
            if (instruction instanceof Apply apply) {
                size -= apply.operator().arity();
                stack[size] = apply.operator().apply(stack, size);
            } else {
                stack[size] = instruction instanceof Variable variable
                        ? arguments[variable.position()]
                        : ((Constant) instruction).value();
            }
            size++;
        }
        return stack[0];
    }

    @Override
    public Enclosure over(List<RealInterval> box) {
        List<Enclosure> stack = new ArrayList<>();
        for (Instruction instruction : program) {
            if (instruction instanceof Apply apply) {
                List<Enclosure> operands =
                        stack.subList(stack.size() - apply.operator().arity(), stack.size());
                Enclosure result = IntervalRules.apply(apply.operator(), operands);
                operands.clear();
                // A part that has one value over the box has no slope there, whatever jumps it has elsewhere.
                stack.add(
                        result.values().isPoint()
                                ? Enclosure.constant(result.values().low(), box.size())
                                : result);
            } else {
                stack.add(
                        instruction instanceof Variable variable
                                ? Enclosure.variable(box, variable.position())
                                : Enclosure.constant(((Constant) instruction).value(), box.size()));
            }
        }
        return stack.get(0);
    }
}
