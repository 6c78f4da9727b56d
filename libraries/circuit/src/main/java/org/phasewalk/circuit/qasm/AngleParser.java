package org.phasewalk.circuit.qasm;

import java.util.HashMap;
import java.util.Map;
import org.phasewalk.circuit.gate.Angle;

/** Reads an expression in numbers, π and inputs with {@code + - * /} and brackets, if it is affine in the inputs. */
final class AngleParser {
    private static final int MAX_NESTING = 32;

    private final QasmTokenizer tokens;
    private final Map<String, Angle> names = new HashMap<>();

    AngleParser(QasmTokenizer tokens) {
        this.tokens = tokens;
        names.put("pi", Angle.of(Math.PI));
        names.put("π", Angle.of(Math.PI));
        names.put("tau", Angle.of(2 * Math.PI));
        names.put("τ", Angle.of(2 * Math.PI));
    }

    void declare(String input, int position) {
        names.put(input, Angle.parameter(position));
    }

    Angle angle() {
        return sum(0);
    }

    private Angle sum(int depth) {
        Angle sum = product(depth);
        while (true) {
            if (tokens.take("+")) {
                sum = sum.plus(product(depth));
            } else if (tokens.take("-")) {
                sum = sum.plus(product(depth).times(-1));
            } else {
                return sum;
            }
        }
    }

    private Angle product(int depth) {
        Angle product = factor(depth);
        while (true) {
            if (tokens.take("*")) {
                Angle factor = factor(depth);
                product = product.isConstant() ? factor.times(product.constant()) : product.times(constant(factor));
            } else if (tokens.take("/")) {
                double divisor = constant(factor(depth));
                product = new Angle(
                        product.constant() / divisor,
                        product.slopes().stream().map(slope -> slope / divisor).toList());
            } else {
                return product;
            }
        }
    }

    private double constant(Angle angle) {
        if (!angle.isConstant()) {
            throw tokens.invalid("an angle must be affine in the inputs");
        }
        return angle.constant();
    }

    private Angle factor(int depth) {
        if (depth > MAX_NESTING) {
            throw tokens.invalid("the angle is nested more than " + MAX_NESTING + " deep");
        }
        if (tokens.atNumber()) {
            return Angle.of(tokens.number());
        }
        if (tokens.take("-")) {
            return factor(depth + 1).times(-1);
        }
        if (tokens.take("(")) {
            Angle inner = sum(depth + 1);
            tokens.expect(")");
            return inner;
        }
        String name = tokens.word("an angle");
        Angle named = names.get(name);
        if (named == null) {
            throw tokens.invalid("'" + name + "' is not a declared input");
        }
        return named;
    }
}
