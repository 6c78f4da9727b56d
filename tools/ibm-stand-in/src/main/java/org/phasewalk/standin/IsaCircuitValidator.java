package org.phasewalk.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.InvalidQasmException;
import org.phasewalk.circuit.qasm.QasmReader;

/**
 * Parses a circuit and checks that it uses only a device's native gates and coupled qubits, as IBM's service does:
 * nothing is transpiled. It reads the configuration itself, so that it cannot share a mistake with the client under
 * test. A dead gate is accepted, and gives noise.
 */
final class IsaCircuitValidator {
    private final int qubits;
    private final Set<String> instructions = new HashSet<>();
    private final Set<List<Integer>> coupling = new HashSet<>();

    IsaCircuitValidator(JsonNode configuration) {
        qubits = configuration.path("n_qubits").asInt();
        // Every device can wait, though older configurations do not list the instruction.
        instructions.add("delay");
        configuration.path("basis_gates").forEach(gate -> instructions.add(gate.asText()));
        configuration.path("supported_instructions").forEach(instruction -> {
            if (instruction.asText().equals("reset")) {
                instructions.add("reset");
            }
        });
        configuration
                .path("coupling_map")
                .forEach(pair ->
                        coupling.add(List.of(pair.path(0).asInt(), pair.path(1).asInt())));
    }

    boolean areCoupled(int first, int second) {
        return coupling.contains(List.of(first, second)) || coupling.contains(List.of(second, first));
    }

    ParametrisedCircuit load(String qasm) {
        ParametrisedCircuit circuit;
        try {
            circuit = QasmReader.read(qasm);
        } catch (InvalidQasmException e) {
            throw StandInException.ofJob(1506, "The OpenQASM could not be loaded: " + e.getMessage());
        }

        if (!circuit.physical() || circuit.qubits().last() >= qubits) {
            throw StandInException.ofJob(1517, "The circuit is not on the physical qubits of the backend.");
        }
        for (Operation operation : circuit.operations()) {
            if (!instructions.contains(operation.gate().label())
                    || (operation.qubits().size() > 1 && !coupling.contains(operation.qubits()))) {
                throw StandInException.ofJob(
                        1517,
                        "The backend has no " + operation.gate().label() + " on qubits " + operation.qubits() + ".");
            }
        }
        return circuit;
    }
}
