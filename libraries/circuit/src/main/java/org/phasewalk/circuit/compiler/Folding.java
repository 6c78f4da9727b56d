package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Amplifies the noise of a compiled circuit without changing what it computes, for extrapolation to no noise. */
public final class Folding {
    private Folding() {}

    /** Follows each two-qubit gate with its inverse and itself. The native ones are their own inverses. */
    public static ParametrisedCircuit triple(ParametrisedCircuit compiled) {
        List<Operation> folded = new ArrayList<>();
        for (Operation operation : compiled.operations()) {
            folded.add(operation);
            if (operation.qubits().size() > 1) {
                folded.add(
                        operation.gate().takesAngle()
                                ? new Operation(
                                        operation.gate(),
                                        operation.qubits(),
                                        operation.angle().times(-1))
                                : operation);
                folded.add(operation);
            }
        }
        return new ParametrisedCircuit(compiled.parameters(), folded, compiled.measured(), compiled.physical());
    }
}
