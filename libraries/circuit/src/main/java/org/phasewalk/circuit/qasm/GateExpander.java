package org.phasewalk.circuit.qasm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.Operation;

/** Writes out a gate's definition down to one-qubit unitaries and phases, within limits on the gates and the work. */
final class GateExpander {
    /** A gate with an empty body writes nothing, so the calls and their terms have a limit of their own. */
    private static final int MAX_WORK = 50 * StatePreparationReader.MAX_GATES;

    private final QasmTokenizer tokens;
    private final ControlledGateWriter writer = new ControlledGateWriter();

    /** The qubits that may no longer be 0. */
    private final BitSet turned = new BitSet();

    private long work;

    /** @param tokens gives the line of a refusal */
    GateExpander(QasmTokenizer tokens) {
        this.tokens = tokens;
    }

    List<Operation> operations() {
        return writer.operations();
    }

    void expand(GateDefinition.Application application, List<Integer> qubits) {
        expand(application, new double[0], qubits, List.of(), false);
    }

    private void expand(
            GateDefinition.Application application,
            double[] parameters,
            List<Integer> qubits,
            List<Integer> outerControls,
            boolean inverted) {
        double[] arguments = application.arguments().stream()
                .mapToDouble(argument -> argument.applyAsDouble(parameters))
                .toArray();
        if (!Arrays.stream(arguments).allMatch(angle -> Math.abs(angle) <= StatePreparationReader.MAX_ANGLE)) {
            throw tokens.invalid(
                    "an angle of " + application.gate().name() + " is undefined, or too large to have any digits left");
        }
        int count = application.controls().size();
        List<Integer> controls = Stream.concat(outerControls.stream(), qubits.subList(0, count).stream())
                .toList();
        if (controls.size() > StatePreparationReader.MAX_CONTROLS) {
            throw tokens.invalid("a gate may have at most " + StatePreparationReader.MAX_CONTROLS + " controls");
        }
        Runnable flipNegatedControls = () -> IntStream.range(0, count)
                .filter(position -> !application.controls().get(position))
                .forEach(position -> writer.flip(List.of(), qubits.get(position)));
        flipNegatedControls.run();
        for (int applied = 0; applied < Math.abs(application.power()); applied++) {
            apply(
                    application.gate(),
                    arguments,
                    qubits.subList(count, qubits.size()),
                    controls,
                    inverted != (application.power() < 0));
            spend(1);
        }
        flipNegatedControls.run();
        spend(application.terms() + qubits.size());
    }

    private void apply(
            GateDefinition gate, double[] arguments, List<Integer> qubits, List<Integer> controls, boolean inverted) {
        if (gate.is(GateDefinition.U)) {
            ControlledGateWriter.EulerAngles angles =
                    new ControlledGateWriter.EulerAngles(arguments[0], arguments[1], arguments[2]);
            writer.unitary(controls, qubits.get(0), inverted ? angles.inverse() : angles);
            turned.set(qubits.get(0));
        } else if (gate.is(GateDefinition.RESET) && (turned.get(qubits.get(0)) || inverted || !controls.isEmpty())) {
            throw tokens.invalid(
                    "a qubit can be reset only before its first gate, since a preparation must be reversible; use a fresh qubit");
        } else if (gate.is(GateDefinition.GLOBAL_PHASE)) {
            writer.phase(controls, inverted ? -arguments[0] : arguments[0]);
        }
        for (int index = 0; index < gate.body().size(); index++) {
            GateDefinition.Call call = gate.body().get(inverted ? gate.body().size() - 1 - index : index);
            expand(
                    call.application(),
                    arguments,
                    call.operands().stream().map(qubits::get).toList(),
                    controls,
                    inverted);
        }
    }

    private void spend(int amount) {
        work += amount;
        if (work > MAX_WORK || writer.operations().size() > StatePreparationReader.MAX_GATES) {
            throw tokens.invalid(String.format(
                    Locale.ROOT,
                    "with its definitions written out, the circuit is over the limit of %,d gates",
                    StatePreparationReader.MAX_GATES));
        }
    }
}
