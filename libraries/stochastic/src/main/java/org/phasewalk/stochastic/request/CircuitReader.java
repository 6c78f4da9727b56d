package org.phasewalk.stochastic.request;

import java.util.Collections;
import java.util.List;
import org.phasewalk.circuit.qasm.InvalidQasmException;
import org.phasewalk.circuit.qasm.StatePreparationReader;
import org.phasewalk.stochastic.input.Spelling;
import org.phasewalk.stochastic.process.CircuitProcess;

/** Reads a {@code circuit}. */
final class CircuitReader {
    private CircuitReader() {}

    static CircuitProcess read(RequestField process, List<String> warnings) {
        process.allowing("type", "qasm", "weights", "start", "dimensions");
        StepFields fields = new StepFields(process);
        RequestField qasm = process.get("qasm");
        StatePreparationReader.Program program = program(qasm);
        int qubits = program.preparation().qubits();
        RequestField weights = process.get("weights");
        List<RequestField> entries = weights.present() && !weights.node().isContainerNode()
                ? Collections.nCopies(qubits, weights)
                : weights.list();
        if (entries.size() != qubits) {
            throw weights.refusal("has %d entries but needs %d, one for each qubit; give 0 to those that do not count"
                    .formatted(entries.size(), qubits));
        }
        if (!program.measuredInOrder()) {
            warnings.add(
                    qasm.path()
                            + " measures a qubit into a bit of another number. Measurements are not used: the weights follow the qubits, in the order in which they are declared");
        }
        return CircuitProcess.of(
                fields.start(),
                program.preparation(),
                entries.stream()
                        .map(weight -> weight.vector(fields.dimensions()))
                        .toList());
    }

    private static StatePreparationReader.Program program(RequestField qasm) {
        if (qasm.text().matches("[^;\\n]*\\.qasm\\d?")) {
            throw qasm.refusal(
                    "must be the program itself; for a file, write {file: " + Spelling.shortened(qasm.text()) + "}");
        }
        try {
            return StatePreparationReader.read(qasm.node().asText());
        } catch (InvalidQasmException e) {
            throw qasm.refusal("line " + e.line() + " of the program: " + e.reason());
        }
    }
}
