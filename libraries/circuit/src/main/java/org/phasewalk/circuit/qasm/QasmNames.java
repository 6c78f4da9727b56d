package org.phasewalk.circuit.qasm;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasewalk.circuit.gate.Gate;

/** The gate names and reserved words that {@link QasmReader} and {@link QasmWriter} share. */
final class QasmNames {
    /** ECR is not in stdgates.inc, so a program that uses it defines it. */
    static final String ECR_DEFINITION = "gate ecr a, b { s a; sx b; cx a, b; x a; }";

    /** MCX is written {@code ccx} with two controls, and with the {@code ctrl} modifier with more. */
    static final Map<String, Gate> GATES = Arrays.stream(Gate.values())
            .collect(Collectors.toUnmodifiableMap(gate -> gate == Gate.MCX ? "ccx" : gate.label(), gate -> gate));

    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");

    /** OpenQASM's keywords and constants, and the gates of stdgates.inc. */
    private static final Pattern RESERVED = Pattern.compile("OPENQASM|include|defcalgrammar|def|cal|defcal|gate|extern"
            + "|box|let|break|continue|if|else|end|return|for|while|in|switch|case|default|pragma|input|output|const"
            + "|readonly|mutable|qreg|qubit|creg|bool|bit|int|uint|float|angle|complex|array|void|duration|stretch"
            + "|gphase|inv|pow|ctrl|negctrl|durationof|delay|reset|measure|barrier|true|false|im|pi|π|tau|τ|euler|ℇ"
            + "|U|CX|p|x|y|z|h|s|sdg|t|tdg|sx|rx|ry|rz|cx|cy|cz|cp|crx|cry|crz|ch|swap|ccx|cswap|cu|phase|cphase"
            + "|id|u1|u2|u3|ecr");

    private QasmNames() {}

    /** Whether a program that has already declared {@code taken} may declare this name. */
    static boolean isAvailable(String name, Set<String> taken) {
        return IDENTIFIER.matcher(name).matches() && !RESERVED.matcher(name).matches() && !taken.contains(name);
    }
}
