package org.phasewalk.stochastic.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Spelling;

/**
 * Checks an expression and rewrites it in the spelling that exp4j reads. That library would report few of its mistakes,
 * and would give a meaning to some, such as {@code 0 < x < 1} or {@code max(1) + min(1, 2, 3)}.
 */
final class ExpressionValidator {
    private static final Pattern WORD = Pattern.compile("[\\h\\v]*+(?:"
            + "(?<number>(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:e[-+]?\\d++)?)"
            + "(?<percent>\\h*+%(?![\\h\\v]*+[\\w.(]))?"
            + "|(?<name>\\p{L}[\\p{L}\\d_]*+)|(?<symbol>\\*\\*|[<>=!]=|&&|\\|\\||.))");
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("=", "=="),
            Map.entry("π", "pi"),
            Map.entry("and", "&&"),
            Map.entry("or", "||"));
    private static final String QUOTE_ADVICE = " (inside [ ] or { }, put an expression that has a comma in quotes)";

    /** An open pair of brackets, or the expression as a whole. */
    private static final class Group {
        final @Nullable Function function;
        int arguments = 1;
        boolean compared;

        Group(@Nullable Function function) {
            this.function = function;
        }
    }

    private final String field;
    private final String text;
    private final List<String> variables;
    private final Deque<Group> groups = new ArrayDeque<>(List.of(new Group(null)));
    private final List<String> words = new ArrayList<>();
    private boolean afterOperand;
    private @Nullable Function called;

    ExpressionValidator(String field, String text, List<String> variables) {
        this.field = field;
        this.text = text;
        this.variables = variables;
    }

    String normalised() {
        Matcher word = WORD.matcher(text.toLowerCase(Locale.ROOT));
        while (word.lookingAt()) {
            if (word.group("number") != null) {
                double number = Double.parseDouble(word.group("number").replace("_", ""));
                if (Double.isInfinite(number)) {
                    throw mistake(Spelling.quoted(word.group("number")) + " is too large");
                }
                operand(word.group("number"), Double.toString(word.group("percent") == null ? number : number / 100));
            } else {
                String typed = word.group(word.group("name") == null ? "symbol" : "name");
                read(SYNONYMS.getOrDefault(typed, typed));
            }
            word.region(word.end(), word.regionEnd());
        }
        requireNoPendingCall();
        if (groups.size() > 1) {
            throw mistake("a ')' is missing" + QUOTE_ADVICE);
        }
        if (!afterOperand) {
            throw mistake("a value is missing at the end");
        }
        return String.join(" ", words);
    }

    private void read(String word) {
        if (word.equals("(")) {
            Group group = new Group(called);
            called = null;
            operand(word, word);
            groups.push(group);
            afterOperand = false;
        } else if (Character.isLetter(word.codePointAt(0))) {
            name(word);
        } else {
            symbol(word);
        }
    }

    private void name(String name) {
        Function function = ExpressionSymbols.FUNCTIONS.get(name);
        Double constant = ExpressionSymbols.CONSTANTS.get(name);
        if (function == null && constant == null && !variables.contains(name)) {
            String advice = Spelling.advice(name, ExpressionSymbols.FUNCTIONS.keySet());
            throw mistake("unknown name " + Spelling.quoted(name)
                    + (variables.isEmpty()
                            ? "; a number here has no variables"
                            : "; the variables are " + String.join(", ", variables))
                    + (name.length() > 2 ? "; for a function, " + advice : ""));
        }
        operand(name, constant == null ? name : constant.toString());
        called = function;
        afterOperand = function == null;
    }

    private void operand(String typed, String normalised) {
        requireNoPendingCall();
        if (afterOperand) {
            throw mistake("an operator, such as *, is missing before " + Spelling.quoted(typed));
        }
        words.add(normalised);
        afterOperand = true;
    }

    private void symbol(String symbol) {
        requireNoPendingCall();
        if (!ExpressionSymbols.OPERATORS.containsKey(symbol) && !"+-*^,)".contains(symbol)) {
            throw mistake(Spelling.quoted(symbol) + " has no meaning");
        }
        if (!afterOperand && !"+-".contains(symbol)) {
            throw mistake("a value is missing before '" + symbol + "'");
        }
        Group group = groups.element();
        switch (symbol) {
            case ")" -> close(group);
            case "," -> {
                if (group.function == null) {
                    throw mistake("a comma stands outside a function's arguments; write decimals with a point");
                }
                group.arguments++;
                group.compared = false;
            }
            case "&&", "||" -> group.compared = false;
            default -> {
                if (group.compared && ExpressionSymbols.COMPARISONS.contains(symbol)) {
                    throw mistake("comparisons do not chain; write 'a < x and x < b'");
                }
                group.compared |= ExpressionSymbols.COMPARISONS.contains(symbol);
            }
        }
        words.add(symbol);
        afterOperand = symbol.equals(")");
    }

    private void close(Group group) {
        if (groups.size() == 1) {
            throw mistake("a ')' closes nothing" + QUOTE_ADVICE);
        }
        Function function = group.function;
        if (function != null && function.getNumArguments() != group.arguments) {
            throw mistake(function.getName() + " takes " + function.getNumArguments()
                    + (function.getNumArguments() == 1 ? " argument, not " : " arguments, not ") + group.arguments);
        }
        groups.pop();
    }

    private void requireNoPendingCall() {
        if (called != null) {
            throw mistake(called.getName() + " is a function, and needs its arguments in brackets");
        }
    }

    private InvalidRequestException mistake(String cause) {
        return new InvalidRequestException(field, "in " + Spelling.quoted(text) + ", " + cause);
    }
}
