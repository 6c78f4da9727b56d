package org.phasewalk.circuit.qasm;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A gate that a program can call. Those that are built in have no body.
 *
 * @param depth how many definitions deep its body goes
 */
record GateDefinition(String name, int parameters, int qubits, List<Call> body, int depth) {
    static final GateDefinition U = new GateDefinition("U", 3, 1, List.of(), 0);
    /** No gate, but Qiskit writes it into the definition of {@code initialize}. */
    static final GateDefinition RESET = new GateDefinition("reset", 0, 1, List.of(), 0);

    static final GateDefinition GLOBAL_PHASE = new GateDefinition("gphase", 1, 0, List.of(), 0);

    /**
     * A gate with its modifiers and arguments, but not yet its qubits.
     *
     * @param controls the value that each control must have; they are the first of its qubits
     * @param power how often it is applied, and negative for its inverse
     * @param arguments functions of the parameters of the definition that it stands in
     * @param terms how many numbers and operators the arguments have
     */
    record Application(
            GateDefinition gate,
            List<Boolean> controls,
            int power,
            List<ToDoubleFunction<double[]>> arguments,
            int terms) {
        int qubits() {
            return controls.size() + gate.qubits();
        }
    }

    /** @param operands positions among the qubits of the definition that it stands in */
    record Call(Application application, List<Integer> operands) {}

    /** Whether this is one of the gates above. A program can give no other gate their names. */
    boolean is(GateDefinition builtIn) {
        return name.equals(builtIn.name);
    }
}
