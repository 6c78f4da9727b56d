package org.phasewalk.circuit.qasm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.StatePreparation;

/**
 * Reads a user's OpenQASM 2 or 3 as a {@link StatePreparation}: registers, the standard gates, gate definitions and modifiers.
 * Barriers, resets before a qubit's first gate and measurements after its last change no outcome, and are passed over. Anything
 * else is refused, never skipped.
 */
public final class StatePreparationReader {
    static final int MAX_QUBITS = 1000;
    static final int MAX_GATES = 200_000;
    static final int MAX_CONTROLS = 32;

    /** Of gate definitions, and of brackets in an angle. */
    static final int MAX_NESTING = 32;

    static final double MAX_ANGLE = 1e9;

    /** Why each statement that OpenQASM has and a preparation has not is refused. */
    private static final Map<String, String> UNSUPPORTED = byWord(Map.of(
            "input", "a preparation has no free parameters; give them values first, as Qiskit's assign_parameters does",
            "opaque", "a gate needs a definition; decompose it before exporting",
            "delay|box|stretch|duration|cal|defcal|defcalgrammar",
                    "timing is decided when the circuit is compiled; export it before scheduling",
            "if|else|for|while|switch|def|extern|let|output|const|int|uint|float|angle|bool|complex|array",
                    "a preparation is a fixed list of gates, with no classical logic"));

    /**
     * What a program says.
     *
     * @param measuredInOrder false if it reads some qubit into a bit of another number, as a routed circuit may
     */
    public record Program(StatePreparation preparation, boolean measuredInOrder) {}

    private final QasmTokenizer tokens;
    private final GateLibrary gates;
    private final GateExpander expander;
    private final QasmRegisters qubits;
    private final QasmRegisters bits;

    private final BitSet measured = new BitSet();
    private boolean measuredInOrder = true;

    private StatePreparationReader(String text) {
        tokens = new QasmTokenizer(text);
        gates = new GateLibrary(tokens);
        expander = new GateExpander(tokens);
        qubits = new QasmRegisters(tokens, "qubits");
        bits = new QasmRegisters(tokens, "bits");
    }

    /**
     * Reads a whole program. Its qubits are numbered in the order in which they are declared.
     *
     * @throws InvalidQasmException with the line and the cause
     */
    public static Program read(String text) {
        return new StatePreparationReader(text).program();
    }

    private static Map<String, String> byWord(Map<String, String> reasons) {
        Map<String, String> byWord = new HashMap<>();
        reasons.forEach((words, reason) -> Stream.of(words.split("\\|")).forEach(word -> byWord.put(word, reason)));
        return Map.copyOf(byWord);
    }

    private Program program() {
        if (tokens.take("OPENQASM")) {
            double version = Math.floor(tokens.number());
            if (version != 2 && version != 3) {
                throw tokens.invalid("only OpenQASM 2 and 3 are read");
            }
            tokens.expect(";");
        }
        while (!tokens.atEnd()) {
            String word = tokens.word("a statement");
            if (word.equals("gate")) {
                gates.define();
            } else {
                statement(word);
                tokens.expect(";");
            }
        }
        if (qubits.count() == 0) {
            throw tokens.invalid("the circuit declares no qubits");
        }
        return new Program(new StatePreparation(qubits.count(), expander.operations()), measuredInOrder);
    }

    private void statement(String word) {
        switch (word) {
            case "include" -> include();
            case "qreg" -> qubits.declareNameFirst();
            case "creg" -> bits.declareNameFirst();
            case "qubit" -> qubits.declareSizeFirst();
            case "bit" -> bits.declareSizeFirst();
            case "barrier" -> operands();

            case "measure" -> {
                QasmRegisters.Operand read = qubit();
                measure(read, tokens.take("->") ? bits.operand(tokens.word("a bit")) : read);
            }
            default -> {
                if (bits.has(word)) {
                    QasmRegisters.Operand into = bits.operand(word);
                    tokens.expect("=");
                    tokens.expectWord("measure");
                    measure(qubit(), into);
                } else {
                    gate(word);
                }
            }
        }
    }

    private void include() {
        if (!tokens.take("\"qelib1.inc\"") && !tokens.take("\"stdgates.inc\"")) {
            throw tokens.invalid(
                    "only \"qelib1.inc\" and \"stdgates.inc\" can be included; paste other definitions in");
        }
    }

    private void measure(QasmRegisters.Operand read, QasmRegisters.Operand into) {
        if (read.size() != into.size()) {
            throw tokens.invalid("%d qubits cannot be measured into %d bits".formatted(read.size(), into.size()));
        }
        measured.set(read.first(), read.first() + read.size());
        measuredInOrder &= read.first() == into.first();
    }

    private void gate(String word) {
        String reason = UNSUPPORTED.get(word);
        if (reason != null) {
            throw tokens.invalid("'" + word + "' is not supported: " + reason);
        }
        GateDefinition.Application application = gates.application(word, List.of());
        List<QasmRegisters.Operand> operands = gates.fitting(application, operands());
        int[] sizes = operands.stream()
                .filter(QasmRegisters.Operand::whole)
                .mapToInt(QasmRegisters.Operand::size)
                .distinct()
                .toArray();
        if (sizes.length > 1) {
            throw tokens.invalid("the registers of one gate must have the same size");
        }
        IntStream.range(0, sizes.length == 0 ? 1 : sizes[0]).forEach(turn -> {
            List<Integer> on =
                    operands.stream().map(operand -> operand.at(turn)).toList();
            if (Set.copyOf(on).size() < on.size()) {
                throw tokens.invalid(application.gate().name() + " is given the same qubit twice");
            }
            if (on.stream().anyMatch(measured::get)) {
                throw tokens.invalid(
                        "a qubit is used after its measurement; a preparation may measure only at its end");
            }

            expander.expand(application, on);
        });
    }

    private List<QasmRegisters.Operand> operands() {
        List<QasmRegisters.Operand> operands = new ArrayList<>();
        if (!tokens.at(";")) {
            do {
                operands.add(qubit());
            } while (tokens.take(","));
        }
        return operands;
    }

    private QasmRegisters.Operand qubit() {
        if (tokens.take("$")) {
            throw tokens.invalid(
                    "physical qubits are chosen when the circuit is compiled; export it before transpiling for a device");
        }
        return qubits.operand(tokens.word("a qubit"));
    }
}
