package org.phasewalk.stochastic.encoding;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.CircuitProcess;

/** A user's circuit on fresh qubits, each of which then turns the data qubit by its weight. */
final class PreparationEncoding {
    private PreparationEncoding() {}

    static void write(CircuitProcess process, ProcessCircuitBuilder builder) {
        List<Integer> qubits = Stream.generate(builder::freshQubit)
                .limit(process.preparation().qubits())
                .toList();
        UnaryOperator<List<Integer>> placed =
                own -> own.stream().map(qubits::get).toList();
        if (builder.hasVariableRotations()) {
            for (ClassicalPreparation.Stage stage : ClassicalPreparation.of(process.preparation())
                    .orElseThrow(() ->
                            new InvalidRequestException("check", "no check circuit can be built from these gates"))) {
                if (stage.angles().isEmpty()) {
                    builder.flip(placed.apply(stage.controls()), qubits.get(stage.target()));
                } else {
                    MultiplexedRotation.rotate(
                            builder, placed.apply(stage.controls()), stage.angles(), qubits.get(stage.target()));
                }
            }
        } else {
            process.preparation()
                    .operations()
                    .forEach(gate ->
                            builder.prepare(new Operation(gate.gate(), placed.apply(gate.qubits()), gate.angle())));
        }
        builder.open();
        for (int qubit = 0; qubit < qubits.size(); qubit++) {
            new IndexRegister(process.chain().steps().get(qubit), List.of(qubits.get(qubit))).addToSum(builder, false);
        }
    }
}
