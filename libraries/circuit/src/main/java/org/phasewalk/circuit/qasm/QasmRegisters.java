package org.phasewalk.circuit.qasm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** A program's registers of qubits, or of bits. Their members are numbered in the order in which they were declared. */
final class QasmRegisters {
    /**
     * Some members in a row.
     *
     * @param whole whether they are a register, so that a gate is applied to each in turn
     */
    record Operand(int first, int size, boolean whole) {
        int at(int turn) {
            return whole ? first + turn : first;
        }
    }

    private final QasmTokenizer tokens;
    private final String members;
    private final Map<String, Operand> registers = new HashMap<>();
    private int count;

    /** @param members what a refusal calls them */
    QasmRegisters(QasmTokenizer tokens, String members) {
        this.tokens = tokens;
        this.members = members;
    }

    int count() {
        return count;
    }

    boolean has(String name) {
        return registers.containsKey(name);
    }

    /** Reads {@code name[size]}, as OpenQASM 2 declares a register. */
    void declareNameFirst() {
        String name = tokens.word("a name");
        declare(name, index());
    }

    /** Reads {@code [size] name}, as OpenQASM 3 declares one. */
    void declareSizeFirst() {
        OptionalInt size = index();
        declare(tokens.word("a name"), size);
    }

    private void declare(String name, OptionalInt size) {
        if (registers.putIfAbsent(name, new Operand(count, size.orElse(1), size.isPresent())) != null) {
            throw tokens.invalid("the name '" + name + "' is taken");
        }
        count += size.orElse(1);
        if (count > StatePreparationReader.MAX_QUBITS) {
            throw tokens.invalid(String.format(
                    Locale.ROOT, "a circuit may have at most %,d %s", StatePreparationReader.MAX_QUBITS, members));
        }
    }

    /** Reads the index, if there is one, after a register's name. */
    Operand operand(String name) {
        Operand register = registers.get(name);
        if (register == null) {
            throw tokens.invalid("'" + name + "' is not a register of " + members);
        }
        OptionalInt index = index();
        if (index.isPresent() && index.getAsInt() >= register.size()) {
            throw tokens.invalid(name + "[" + index.getAsInt() + "] is outside a register of " + register.size());
        }
        return index.isPresent() ? new Operand(register.first() + index.getAsInt(), 1, false) : register;
    }

    private OptionalInt index() {
        if (!tokens.take("[")) {
            return OptionalInt.empty();
        }
        int index = tokens.wholeNumber();
        tokens.expect("]");
        return OptionalInt.of(index);
    }
}
