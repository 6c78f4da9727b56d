package org.phasewalk.stochastic.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.Limits;

/**
 * A formula in named variables. It runs exp4j's postfix form on a stack of its own, so threads can share it and no depth
 * of brackets costs recursion. Where the formula is undefined its value is NaN or infinite.
 */
public final class Expression {
    /** Works on the top of the stack and returns the stack's new size. */
    private interface Instruction {
        int run(double[] stack, int size, double[] arguments);
    }

    private final String text;
    private final List<Instruction> program = new ArrayList<>();
    private final BitSet used = new BitSet();

    private Expression(String text) {
        this.text = text;
    }

    /**
     * Reads a formula, or refuses it with the cause.
     *
     * @param field where the text stands in the request, for refusals
     * @param variables each variable's position among the arguments of {@link #at}; names may share one
     */
    public static Expression parse(String field, String text, Map<String, Integer> variables) {
        Limits.EXPRESSION_LENGTH.check(field, text.length());
        Expression expression = new Expression(text.strip());
        List<String> names = List.copyOf(new TreeSet<>(variables.keySet()));
        String normalised = new ExpressionValidator(field, expression.text, names).normalised();
        for (Token token : ShuntingYard.convertToRPN(
                normalised, ExpressionSymbols.FUNCTIONS, ExpressionSymbols.OPERATORS, variables.keySet(), false)) {
            expression.program.add(expression.instruction(token, variables));
        }
        return expression;
    }

    private Instruction instruction(Token token, Map<String, Integer> variables) {
        if (token instanceof NumberToken number) {
            return (stack, size, arguments) -> push(stack, size, number.getValue());
        }
        if (token instanceof VariableToken variable) {
            int position = Objects.requireNonNull(variables.get(variable.getName()));
            used.set(position);
            return (stack, size, arguments) -> push(stack, size, arguments[position]);
        }
        if (token instanceof OperatorToken operator) {
            int count = operator.getOperator().getNumOperands();
            return (stack, size, arguments) ->
                    push(stack, size - count, operator.getOperator().apply(top(stack, size, count)));
        }
        FunctionToken call = (FunctionToken) token;
        int count = call.getFunction().getNumArguments();
        return (stack, size, arguments) ->
                push(stack, size - count, call.getFunction().apply(top(stack, size, count)));
    }

    private static int push(double[] stack, int size, double value) {
        stack[size] = value;
        return size + 1;
    }

    private static double[] top(double[] stack, int size, int count) {
        return Arrays.copyOfRange(stack, size - count, size);
    }

    public double at(double... arguments) {
        double[] stack = new double[program.size()];
        int size = 0;
        for (Instruction instruction : program) {
            size = instruction.run(stack, size, arguments);
        }
        return stack[0];
    }

    /** Whether the formula names the argument at a position. */
    public boolean uses(int position) {
        return used.get(position);
    }

    /** The number of operations in one evaluation. */
    public int size() {
        return program.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression && text.equals(expression.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
