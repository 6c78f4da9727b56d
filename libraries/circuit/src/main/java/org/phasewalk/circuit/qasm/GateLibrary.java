package org.phasewalk.circuit.qasm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The gates that a program knows, and the grammar of their definitions and calls. */
final class GateLibrary {
    /**
     * The gates of qelib1.inc and stdgates.inc, and a few that Qiskit uses beside them. Each has the matrix that Qiskit gives it,
     * global phase included, so that it stays right under a control.
     */
    private static final String STANDARD_GATES = """
            gate u(t, f, l) a { U(t, f, l) a; }
            gate u3(t, f, l) a { U(t, f, l) a; }
            gate u2(f, l) a { U(pi/2, f, l) a; }
            gate p(l) a { U(0, 0, l) a; }
            gate u1(l) a { p(l) a; }
            gate phase(l) a { p(l) a; }
            gate id a {}
            gate u0(t) a {}
            gate x a { U(pi, 0, pi) a; }
            gate y a { U(pi, pi/2, pi/2) a; }
            gate z a { p(pi) a; }
            gate h a { U(pi/2, 0, pi) a; }
            gate s a { p(pi/2) a; }
            gate sdg a { inv @ s a; }
            gate t a { p(pi/4) a; }
            gate tdg a { inv @ t a; }
            gate rx(t) a { U(t, -pi/2, pi/2) a; }
            gate ry(t) a { U(t, 0, 0) a; }
            gate rz(l) a { gphase(-l/2); p(l) a; }
            gate sx a { gphase(pi/4); rx(pi/2) a; }
            gate sxdg a { inv @ sx a; }
            gate cx c, a { ctrl @ x c, a; }
            gate CX c, a { cx c, a; }
            gate cy c, a { sdg a; cx c, a; s a; }
            gate cz c, a { ctrl @ z c, a; }
            gate ch c, a { ry(pi/4) a; cx c, a; ry(-pi/4) a; }
            gate csx c, a { ctrl @ sx c, a; }
            gate cp(l) c, a { ctrl @ p(l) c, a; }
            gate cu1(l) c, a { cp(l) c, a; }
            gate cphase(l) c, a { cp(l) c, a; }
            gate crx(t) c, a { ctrl @ rx(t) c, a; }
            gate cry(t) c, a { ctrl @ ry(t) c, a; }
            gate crz(l) c, a { ctrl @ rz(l) c, a; }
            gate cu3(t, f, l) c, a { ctrl @ U(t, f, l) c, a; }
            gate cu(t, f, l, g) c, a { ctrl @ gphase(g) c; cu3(t, f, l) c, a; }
            gate swap a, b { cx b, a; cx a, b; cx b, a; }
            gate rzz(t) a, b { rz(t) a; p(t) b; cp(-2*t) a, b; }
            gate rxx(t) a, b { cx a, b; rx(t) a; cx a, b; }
            gate ccx c, d, a { ctrl(2) @ x c, d, a; }
            gate cswap c, a, b { cx a, b; ccx c, b, a; cx a, b; }
            gate c3x c, d, e, a { ctrl(3) @ x c, d, e, a; }
            gate c4x c, d, e, f, a { ctrl(4) @ x c, d, e, f, a; }
            gate c3sqrtx c, d, e, a { ctrl(3) @ sx c, d, e, a; }
            gate rccx c, d, a { cz c, a; ccx c, d, a; cp(pi/2) c, d; }
            gate rc3x c, d, e, a { ctrl(2) @ z c, d, a; c3x c, d, e, a; cp(pi/2) c, d; ctrl(2) @ s c, d, e; }
            """;

    private static final Set<String> MODIFIERS = Set.of("ctrl", "negctrl", "inv", "pow");

    private static final Map<String, GateDefinition> STANDARD = standard();

    private final QasmTokenizer tokens;
    private final Map<String, GateDefinition> known;
    private final Set<String> defined = new HashSet<>(Set.of("U", "gphase", "reset"));

    /** The standard gates are known whether or not they are included, and a program may define its own under their names. */
    GateLibrary(QasmTokenizer tokens) {
        this(tokens, STANDARD);
    }

    private GateLibrary(QasmTokenizer tokens, Map<String, GateDefinition> known) {
        this.tokens = tokens;
        this.known = new HashMap<>(known);
    }

    private static Map<String, GateDefinition> standard() {
        GateLibrary library = new GateLibrary(
                new QasmTokenizer(STANDARD_GATES),
                Map.of("U", GateDefinition.U, "gphase", GateDefinition.GLOBAL_PHASE, "reset", GateDefinition.RESET));
        while (!library.tokens.atEnd()) {
            library.tokens.expectWord("gate");
            library.define();
        }
        // Only a program's own definitions count towards the limit on nesting.
        library.known.replaceAll(
                (name, gate) -> new GateDefinition(name, gate.parameters(), gate.qubits(), gate.body(), 0));
        return Map.copyOf(library.known);
    }

    /** Reads a definition, after the word {@code gate}. It can call only earlier gates, so none calls itself. */
    void define() {
        String name = tokens.word("a gate's name");
        if (MODIFIERS.contains(name) || !defined.add(name)) {
            throw tokens.invalid("the name '" + name + "' is taken");
        }
        List<String> parameters = List.of();
        if (tokens.take("(") && !tokens.take(")")) {
            parameters = names("a parameter's name");
            tokens.expect(")");
        }
        List<String> qubits = names("a qubit's name");
        tokens.expect("{");
        List<GateDefinition.Call> body = new ArrayList<>();
        while (!tokens.take("}")) {
            String word = tokens.word("a gate or '}'");
            if (word.equals("barrier")) {
                operands(qubits);
            } else {
                GateDefinition.Application application = application(word, parameters);
                body.add(new GateDefinition.Call(application, fitting(application, operands(qubits))));
            }
            tokens.expect(";");
        }
        int depth = 1
                + body.stream()
                        .mapToInt(call -> call.application().gate().depth())
                        .max()
                        .orElse(0);
        if (depth > StatePreparationReader.MAX_NESTING) {
            throw tokens.invalid(
                    "gate definitions are nested more than " + StatePreparationReader.MAX_NESTING + " deep");
        }
        known.put(name, new GateDefinition(name, parameters.size(), qubits.size(), List.copyOf(body), depth));
    }

    private List<String> names(String what) {
        Set<String> names = new LinkedHashSet<>();
        do {
            String name = tokens.word(what);
            if (!names.add(name)) {
                throw tokens.invalid("'" + name + "' is named twice");
            }
            if (names.size() > StatePreparationReader.MAX_QUBITS) {
                throw tokens.invalid(
                        "a gate may have at most " + StatePreparationReader.MAX_QUBITS + " qubits or parameters");
            }
        } while (tokens.take(","));
        return List.copyOf(names);
    }

    private List<Integer> operands(List<String> qubits) {
        List<Integer> positions = new ArrayList<>();
        for (String name : tokens.atWord() ? names("a qubit's name") : List.<String>of()) {
            if (!qubits.contains(name)) {
                throw tokens.invalid("'" + name + "' is not a qubit of this gate");
            }
            positions.add(qubits.indexOf(name));
        }
        return positions;
    }

    /** Requires as many operands as the gate has qubits. */
    <T> List<T> fitting(GateDefinition.Application application, List<T> operands) {
        if (operands.size() != application.qubits()) {
            throw tokens.invalid("%s acts on %d qubits here, not %d"
                    .formatted(application.gate().name(), application.qubits(), operands.size()));
        }
        return operands;
    }

    /** Reads a call from its first word up to its qubits. Its arguments may use these parameters. */
    GateDefinition.Application application(String first, List<String> parameters) {
        List<Boolean> controls = new ArrayList<>();
        long power = 1;
        String word = first;
        while (MODIFIERS.contains(word)) {
            switch (word) {
                case "inv" -> power = -power;
                case "pow" ->
                    power *= wholeArgument(word, -StatePreparationReader.MAX_GATES, StatePreparationReader.MAX_GATES);
                default ->
                    controls.addAll(Collections.nCopies(
                            wholeArgument(word, 1, StatePreparationReader.MAX_CONTROLS), word.equals("ctrl")));
            }
            if (Math.abs(power) > StatePreparationReader.MAX_GATES
                    || controls.size() > StatePreparationReader.MAX_CONTROLS) {
                throw tokens.invalid("together, these modifiers give too many controls or too high a power");
            }
            tokens.expect("@");
            word = tokens.word("a gate");
        }
        GateDefinition gate = known.get(word);
        if (gate == null) {
            throw tokens.invalid("'" + word + "' is not a standard gate, and has not been defined");
        }
        GateArgumentParser parser = new GateArgumentParser(tokens, parameters);
        List<ToDoubleFunction<double[]>> arguments = parser.arguments();
        if (arguments.size() != gate.parameters()) {
            throw tokens.invalid("%s takes %d angles, not %d".formatted(word, gate.parameters(), arguments.size()));
        }
        return new GateDefinition.Application(gate, controls, (int) power, arguments, parser.terms());
    }

    /** A modifier's argument, which is 1 if it is left out. */
    private int wholeArgument(String modifier, int least, int most) {
        List<ToDoubleFunction<double[]>> arguments = new GateArgumentParser(tokens, List.of()).arguments();
        double value = arguments.isEmpty() ? 1 : arguments.get(0).applyAsDouble(new double[0]);
        if (arguments.size() > 1 || value != Math.rint(value) || value < least || value > most) {
            throw tokens.invalid(
                    String.format(Locale.ROOT, "%s takes a whole number from %,d to %,d", modifier, least, most));
        }
        return (int) value;
    }
}
