package org.phasewalk.stochastic.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.input.Limits;

/** A user's formula in named variables. Threads can share it. Where it is undefined its value is NaN or infinite. */
public final class Expression {
    private final String text;
    private final Formula formula;

    private Expression(String text, Formula formula) {
        this.text = text;
        this.formula = formula;
    }

    /**
     * Reads a formula, or refuses it with the cause.
     *
     * @param field where the text stands in the request, for refusals
     * @param variables each variable's position among the arguments of {@link #at}; names may share one
     */
    public static Expression parse(String field, String text, Map<String, Integer> variables) {
        Limits.EXPRESSION_LENGTH.check(field, text.length());
        List<String> names = List.copyOf(new TreeSet<>(variables.keySet()));
        String normalised = new ExpressionValidator(field, text.strip(), names).normalised();
        Token[] postfix = ShuntingYard.convertToRPN(
                normalised, ExpressionSymbols.FUNCTIONS, ExpressionSymbols.OPERATORS, variables.keySet(), false);
        return new Expression(
                text.strip(),
                new Formula(Arrays.stream(postfix)
                        .flatMap(token -> instruction(token, variables).stream())
                        .toList()));
    }

    /** Empty for a plus sign before a value, which does nothing. */
    private static Optional<Formula.Instruction> instruction(Token token, Map<String, Integer> variables) {
        if (token instanceof NumberToken number) {
            return Optional.of(new Formula.Constant(number.getValue()));
        }
        if (token instanceof VariableToken variable) {
            return Optional.of(new Formula.Variable(Objects.requireNonNull(variables.get(variable.getName()))));
        }
        if (token instanceof FunctionToken call) {
            return Optional.of(
                    new Formula.Apply(ExpressionSymbols.named(call.getFunction().getName())));
        }
        Operator operator = ((OperatorToken) token).getOperator();
        if (operator.getNumOperands() == 2) {
            return Optional.of(new Formula.Apply(ExpressionSymbols.named(operator.getSymbol())));
        }
        return operator.getSymbol().equals("-")
                ? Optional.of(new Formula.Apply(MathOperator.NEGATE))
                : Optional.empty();
    }

    public double at(double... arguments) {
        return formula.applyAsDouble(arguments);
    }

    /** Whether the formula names the argument at a position. */
    public boolean uses(int position) {
        return formula.uses(position);
    }

    /** The number of operations in one evaluation. */
    public int size() {
        return formula.program().size();
    }

    /** The parsed form. Like its type, this is not part of the stable API. */
    public Formula formula() {
        return formula;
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
