package org.phasewalk.circuit.qasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.OperationPool;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Reads the part of OpenQASM 3 that a {@link ParametrisedCircuit} can hold: inputs, one register of bits, physical
 * qubits or one register of qubits, the gates of {@link Gate}, and a final measurement into every bit. Anything else is
 * refused, never skipped. It takes one pass over the text.
 */
public final class QasmReader {
    private static final int MAX_INPUTS = 1000;
    private static final int MAX_CONTROLS = 100_000;

    private record Register(String name, int size) {}

    private final QasmTokenizer tokens;
    private final AngleParser angles;
    private final Set<String> declared = new HashSet<>();
    private final List<String> parameters = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final OperationPool pool = new OperationPool();
    private final Map<Integer, Integer> qubitOfBit = new TreeMap<>();
    private final Set<Integer> measured = new HashSet<>();
    private @Nullable Register bits;
    private @Nullable Register qubits;
    private boolean physical;
    private boolean included;
    private boolean ecrDefined;

    private QasmReader(String text) {
        tokens = new QasmTokenizer(text);
        angles = new AngleParser(tokens);
    }

    /**
     * Reads a whole program.
     *
     * @throws InvalidQasmException with the line and the cause
     */
    public static ParametrisedCircuit read(String text) {
        QasmReader reader = new QasmReader(text);
        try {
            return reader.program();
        } catch (IllegalArgumentException e) {
            // Angles and operations check themselves, but do not know the line.
            throw reader.tokens.invalid(String.valueOf(e.getMessage()));
        }
    }

    private ParametrisedCircuit program() {
        tokens.expectWord("OPENQASM");
        if (Math.floor(tokens.number()) != 3) {
            throw tokens.invalid("only OpenQASM 3 is read");
        }
        tokens.expect(";");
        while (!tokens.atEnd()) {
            statement(tokens.word("a statement"));
        }
        if (bits == null) {
            throw tokens.invalid("the circuit declares no bits");
        }
        for (int bit = 0; bit < bits.size(); bit++) {
            if (!qubitOfBit.containsKey(bit)) {
                throw tokens.invalid("nothing is measured into " + bits.name() + "[" + bit + "]");
            }
        }
        return new ParametrisedCircuit(parameters, operations, List.copyOf(qubitOfBit.values()), physical);
    }

    private void statement(String word) {
        if (word.equals("gate")) {
            ecrDefinition();
            return;
        }
        switch (word) {
            case "include" -> include();
            case "input" -> input();
            case "bit" -> bits = register(bits, "bits");
            case "qubit" -> qubits = register(qubits, "qubits");
            case "ctrl" -> controlledX();
            case "delay" -> delay();
            default -> {
                if (bits != null && word.equals(bits.name())) {
                    measurement(bits);
                } else {
                    gate(word);
                }
            }
        }
        tokens.expect(";");
    }

    private void include() {
        tokens.expect("\"stdgates.inc\"");
        if (included) {
            throw tokens.invalid("stdgates.inc is included twice");
        }
        included = true;
    }

    private void input() {
        tokens.expectWord("float");
        if (index() != Double.SIZE) {
            throw tokens.invalid("an input must be float[64]");
        }
        if (parameters.size() == MAX_INPUTS) {
            throw tokens.invalid("a circuit has at most " + MAX_INPUTS + " inputs");
        }
        String name = newName();
        angles.declare(name, parameters.size());
        parameters.add(name);
    }

    private Register register(@Nullable Register earlier, String of) {
        if (earlier != null) {
            throw tokens.invalid("a circuit has only one register of " + of);
        }
        int size = index();
        if (size == 0) {
            throw tokens.invalid("a register cannot be empty");
        }
        return new Register(newName(), size);
    }

    private String newName() {
        String name = tokens.word("a name");
        if (!QasmNames.isAvailable(name, declared)) {
            throw tokens.invalid("the name '" + name + "' is taken");
        }
        declared.add(name);
        return name;
    }

    /** Accepts {@link QasmNames#ECR_DEFINITION} under any names for its two qubits. */
    private void ecrDefinition() {
        String refusal = "the only gate that may be defined is, once: " + QasmNames.ECR_DEFINITION;
        if (ecrDefined || !tokens.word("a gate's name").equals("ecr")) {
            throw tokens.invalid(refusal);
        }
        requireInclude("s");
        Map<String, String> renamed = new HashMap<>();
        renamed.put("a", tokens.word("a qubit's name"));
        tokens.expect(",");
        renamed.put("b", tokens.word("a qubit's name"));
        if (Set.copyOf(renamed.values()).size() < 2) {
            throw tokens.invalid(refusal);
        }
        for (String token : List.of("{", "s", "a", ";", "sx", "b", ";", "cx", "a", ",", "b", ";", "x", "a", ";", "}")) {
            boolean matches = tokens.atWord()
                    ? tokens.word("a name").equals(renamed.getOrDefault(token, token))
                    : tokens.take(token);
            if (!matches) {
                throw tokens.invalid(refusal);
            }
        }
        ecrDefined = true;
    }

    private void gate(String name) {
        Gate gate = QasmNames.GATES.get(name);
        if (gate == null) {
            throw tokens.invalid("'" + name + "' is not a supported gate or statement");
        }
        if (gate == Gate.ECR && !ecrDefined) {
            throw tokens.invalid("ecr is not in stdgates.inc and has not been defined");
        }
        if (gate != Gate.RESET) {
            requireInclude(name);
        }
        Angle angle = Angle.ZERO;
        if (gate.takesAngle()) {
            tokens.expect("(");
            angle = angles.angle();
            tokens.expect(")");
        }
        List<Integer> operands = operands();
        if (gate == Gate.MCX && operands.size() != 3) {
            throw tokens.invalid("ccx cannot act on " + operands.size() + " qubits");
        }
        operations.add(pool.share(new Operation(gate, operands, angle)));
    }

    private void delay() {
        tokens.expect("[");
        int duration = tokens.wholeNumber();
        tokens.expectWord("dt");
        tokens.expect("]");
        operations.add(pool.share(Operation.delay(duration, qubit())));
    }

    private void controlledX() {
        int controls = 1;
        if (tokens.take("(")) {
            controls = tokens.wholeNumber();
            tokens.expect(")");
        }
        if (controls < 1 || controls > MAX_CONTROLS) {
            throw tokens.invalid("a gate has from 1 to " + MAX_CONTROLS + " controls, not " + controls);
        }
        tokens.expect("@");
        tokens.expectWord("x");
        requireInclude("x");
        List<Integer> operands = operands();
        if (operands.size() != controls + 1) {
            throw tokens.invalid("x with " + controls + " controls cannot act on " + operands.size() + " qubits");
        }
        operations.add(pool.share(new Operation(Gate.controlledX(controls), operands, Angle.ZERO)));
    }

    private void requireInclude(String gate) {
        if (!included) {
            throw tokens.invalid(gate + " needs include \"stdgates.inc\"");
        }
    }

    private void measurement(Register register) {
        int bit = indexInto(register);
        tokens.expect("=");
        tokens.expectWord("measure");
        int qubit = qubit();
        if (qubitOfBit.put(bit, qubit) != null) {
            throw tokens.invalid(register.name() + "[" + bit + "] is written twice");
        }
        measured.add(qubit);
    }

    private List<Integer> operands() {
        List<Integer> operands = new ArrayList<>(2);
        do {
            operands.add(qubit());
        } while (tokens.take(","));
        return operands;
    }

    private int qubit() {
        int qubit;
        if (tokens.take("$")) {
            physical = true;
            qubit = tokens.wholeNumber();
        } else {
            String name = tokens.word("a qubit");
            if (qubits == null || !qubits.name().equals(name)) {
                throw tokens.invalid("'" + name + "' is not a register of qubits");
            }
            qubit = indexInto(qubits);
        }
        if (physical && qubits != null) {
            throw tokens.invalid("physical qubits cannot be mixed with the register " + qubits.name());
        }
        if (measured.contains(qubit)) {
            throw tokens.invalid("qubit " + qubit + " is used after its measurement");
        }
        return qubit;
    }

    private int indexInto(Register register) {
        int index = index();
        if (index >= register.size()) {
            throw tokens.invalid(register.name() + "[" + index + "] is outside a register of " + register.size());
        }
        return index;
    }

    private int index() {
        tokens.expect("[");
        int index = tokens.wholeNumber();
        tokens.expect("]");
        return index;
    }
}
