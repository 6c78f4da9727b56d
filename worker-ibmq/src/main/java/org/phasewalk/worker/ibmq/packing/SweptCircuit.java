package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;

/**
 * A parametrised circuit in a form whose inputs IBM cannot bind wrongly. The service drops an input that no gate uses, and takes
 * the others in the order of their sorted names. So only the used ones are declared, under names that sort as they are declared.
 *
 * @param inputs the positions of the original's parameters that are kept
 */
record SweptCircuit(String qasm, List<Integer> inputs) {
    static SweptCircuit of(ParametrisedCircuit circuit) {
        BitSet used = new BitSet();
        for (Operation operation : circuit.operations()) {
            List<Double> slopes = operation.angle().slopes();
            IntStream.range(0, slopes.size())
                    .filter(position -> slopes.get(position) != 0)
                    .forEach(used::set);
        }
        List<Integer> inputs = used.stream().boxed().toList();
        List<Operation> operations = new ArrayList<>();
        for (Operation operation : circuit.operations()) {
            Angle angle = operation.angle();
            operations.add(
                    angle.isConstant()
                            ? operation
                            : new Operation(
                                    operation.gate(),
                                    operation.qubits(),
                                    new Angle(
                                            angle.constant(),
                                            inputs.stream().map(angle::slope).toList())));
        }
        if (inputs.isEmpty()) {
            // A sweep needs an input. A turn about Z by zero takes no time and does nothing.
            operations.add(
                    Operation.of(Gate.RZ, Angle.parameter(0), circuit.measured().get(0)));
        }
        List<String> names = IntStream.range(0, Math.max(1, inputs.size()))
                .mapToObj(position -> String.format(Locale.ROOT, "p%04d", position))
                .toList();
        return new SweptCircuit(
                QasmWriter.write(new ParametrisedCircuit(names, operations, circuit.measured(), circuit.physical())),
                inputs);
    }

    /** The row that stands for a binding of the original. */
    List<Double> row(List<Double> values) {
        return inputs.isEmpty()
                ? List.of(0.0)
                : inputs.stream().map(values::get).toList();
    }
}
