package org.phasewalk.circuit.qasm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Writes a circuit as OpenQASM 3. Parameters are inputs, a device's qubits are {@code $n} and others {@code q[n]}, and
 * the bits are the register {@code c}. {@link QasmReader} reads the text back to an equal circuit.
 */
public final class QasmWriter {
    private final ParametrisedCircuit circuit;
    private final StringBuilder text = new StringBuilder();

    private QasmWriter(ParametrisedCircuit circuit) {
        this.circuit = circuit;
    }

    /**
     * Writes a whole program.
     *
     * @throws IllegalArgumentException if a parameter's name cannot be declared in OpenQASM
     */
    public static String write(ParametrisedCircuit circuit) {
        QasmWriter writer = new QasmWriter(circuit);
        writer.declarations();
        circuit.operations().forEach(writer::operation);
        writer.measurements();
        return writer.text.toString();
    }

    private void declarations() {
        text.append("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");
        if (circuit.operations().stream().anyMatch(operation -> operation.gate() == Gate.ECR)) {
            text.append(QasmNames.ECR_DEFINITION).append('\n');
        }
        Set<String> taken = new HashSet<>(List.of("c", "q"));
        for (String parameter : circuit.parameters()) {
            if (!QasmNames.isAvailable(parameter, taken)) {
                throw new IllegalArgumentException("'" + parameter + "' cannot name a parameter in OpenQASM");
            }
            taken.add(parameter);
            text.append("input float[64] ").append(parameter).append(";\n");
        }
        text.append("bit[").append(circuit.measured().size()).append("] c;\n");
        if (!circuit.physical()) {
            text.append("qubit[").append(circuit.qubits().last() + 1).append("] q;\n");
        }
    }

    private void operation(Operation operation) {
        int width = operation.qubits().size();
        if (operation.gate() == Gate.MCX) {
            text.append(width == 3 ? "ccx" : "ctrl(" + (width - 1) + ") @ x");
        } else {
            text.append(operation.gate().label());
        }
        if (operation.gate() == Gate.DELAY) {
            text.append('[').append(operation.duration()).append("dt]");
        }
        if (operation.gate().takesAngle()) {
            text.append('(');
            angle(operation.angle());
            text.append(')');
        }
        for (int position = 0; position < width; position++) {
            text.append(position == 0 ? " " : ", ");
            qubit(operation.qubit(position));
        }
        text.append(";\n");
    }

    private void angle(Angle angle) {
        int start = text.length();
        for (int position = 0; position < angle.slopes().size(); position++) {
            double slope = angle.slope(position);
            if (slope != 0) {
                sign(slope, text.length() == start);
                if (Math.abs(slope) != 1) {
                    text.append(Math.abs(slope)).append('*');
                }
                text.append(circuit.parameters().get(position));
            }
        }
        if (angle.constant() != 0 || angle.isConstant()) {
            sign(angle.constant(), text.length() == start);
            text.append(Math.abs(angle.constant()));
        }
    }

    private void sign(double term, boolean first) {
        if (!first) {
            text.append(term < 0 ? " - " : " + ");
        } else if (term < 0) {
            text.append('-');
        }
    }

    private void measurements() {
        for (int bit = 0; bit < circuit.measured().size(); bit++) {
            text.append("c[").append(bit).append("] = measure ");
            qubit(circuit.measured().get(bit));
            text.append(";\n");
        }
    }

    private void qubit(int qubit) {
        if (circuit.physical()) {
            text.append('$').append(qubit);
        } else {
            text.append("q[").append(qubit).append(']');
        }
    }
}
