package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Rewrites a logical circuit as a {@link LoweredCircuit}. One-qubit gates are multiplied out, phases are put off for as long as
 * they commute, and neighbouring two-qubit gates on the same wires are merged or cancelled.
 */
final class CircuitLowering {
    /** No logical qubit has this number, so it can name the spare qubit of gates with many controls. */
    private static final int SPARE = Integer.MAX_VALUE;

    /** The fewest controls for which a spare qubit saves enough gates to justify one more qubit in a simulation. */
    private static final int MIN_CONTROLS_FOR_SPARE = 4;

    /** A stack of the positions of a wire's interactions. */
    private record Use(int position, @Nullable Use earlier) {}

    private static final class Wire {
        private final int number;
        private SingleQubitRun pending = SingleQubitRun.NONE;
        private @Nullable Use latest;

        Wire(int number) {
            this.number = number;
        }

        /** Removes and returns the pending gates, except their final phase, which commutes with a control. */
        SingleQubitRun takeForControl() {
            SingleQubitRun taken = pending.withoutFinalPhase();
            pending = SingleQubitRun.NONE.then(pending.finalPhase());
            return taken;
        }

        SingleQubitRun takeForTarget() {
            SingleQubitRun taken = pending;
            pending = SingleQubitRun.NONE;
            return taken;
        }

        void restore(WireInteraction cancelled) {
            pending = cancelled.before(number).then(pending);
            latest = Objects.requireNonNull(latest).earlier();
        }
    }

    private final boolean withSpare;
    private final Map<Integer, Wire> wireOfQubit = new HashMap<>();
    private final List<@Nullable WireInteraction> interactions = new ArrayList<>();
    private int wires;

    private CircuitLowering(boolean withSpare) {
        this.withSpare = withSpare;
    }

    /** With {@code withSpare}, the gates with many controls may share one extra wire, and then take far fewer CX. */
    static LoweredCircuit of(ParametrisedCircuit logical, boolean withSpare) {
        CircuitLowering lowering = new CircuitLowering(withSpare);
        List<Operation> operations = logical.operations();
        BitSet harmless = RelativePhaseAnalysis.harmless(operations);
        for (int position = 0; position < operations.size(); position++) {
            List<Integer> qubits = operations.get(position).qubits();
            if (harmless.get(position) && qubits.size() <= McxSynthesis.MAX_QUBITS_FOR_PARITIES) {
                new McxSynthesis(lowering::add).flipUpToPhases(qubits);
            } else {
                lowering.add(operations.get(position));
            }
        }
        List<LoweredCircuit.Output> outputs = logical.measured().stream()
                .map(lowering::wire)
                .map(wire -> new LoweredCircuit.Output(wire.number, wire.pending.withoutFinalPhase()))
                .toList();
        return new LoweredCircuit(
                lowering.wires,
                lowering.interactions.stream().filter(Objects::nonNull).toList(),
                outputs);
    }

    private Wire wire(int qubit) {
        return wireOfQubit.computeIfAbsent(qubit, unused -> new Wire(wires++));
    }

    private void add(Operation operation) {
        Wire first = wire(operation.qubit(0));
        switch (operation.gate()) {
            case H -> first.pending = first.pending.then(QubitRotation.H);
            case X -> first.pending = first.pending.then(QubitRotation.X);
            case SX -> first.pending = first.pending.then(QubitRotation.SX);
            case RZ, P -> first.pending = first.pending.then(operation.angle());
            case RY -> first.pending = aboutY(first.pending, operation.angle());
            case CX -> cx(first, wire(operation.qubit(1)));
            case CZ -> cz(first, wire(operation.qubit(1)));
            case CP -> cp(first, wire(operation.qubit(1)), operation.angle());
            case ECR -> ecr(first, wire(operation.qubit(1)));
            case MCX -> mcx(operation.qubits());
            case RESET -> wireOfQubit.remove(operation.qubit(0));
            case DELAY -> {
                // A logical circuit has no timing to keep.
            }
        }
    }

    private static SingleQubitRun aboutY(SingleQubitRun run, Angle angle) {
        return angle.isConstant()
                ? run.then(QubitRotation.aboutY(angle.constant()))
                : run.then(QubitRotation.SX).then(angle).then(QubitRotation.SX_INVERSE);
    }

    private void mcx(List<Integer> qubits) {
        McxSynthesis controls = new McxSynthesis(this::add);
        if (withSpare && qubits.size() > MIN_CONTROLS_FOR_SPARE) {
            controls.flip(qubits, SPARE);
        } else {
            controls.flip(qubits);
        }
    }

    private void ecr(Wire control, Wire target) {
        control.pending = control.pending.then(Angle.of(Math.PI / 2));
        target.pending = target.pending.then(QubitRotation.SX);
        cx(control, target);
        control.pending = control.pending.then(QubitRotation.X);
    }

    private void cz(Wire first, Wire second) {
        second.pending = second.pending.then(QubitRotation.H);
        cx(first, second);
        second.pending = second.pending.then(QubitRotation.H);
    }

    private void cp(Wire first, Wire second, Angle angle) {
        if (angle.isConstant() && QubitRotation.reduced(angle.constant()) == Math.PI) {
            cz(first, second);
        } else if (!isZero(angle)) {
            Angle half = angle.times(0.5);
            parity(first, second, half.times(-1));
            first.pending = first.pending.then(half);
            second.pending = second.pending.then(half);
        }
    }

    private void cx(Wire control, Wire target) {
        if (control.latest == null && control.pending.isDiagonal()) {
            return; // The control is still |0⟩.
        }
        WireInteraction previous = directlyBefore(control, target);
        if (previous != null && !previous.isParity() && previous.first() == control.number) {
            // Two equal CX with only a phase on the target between them are a phase on the parity of the wires.
            Angle between = target.takeForTarget().finalPhase();
            cancelLatest(control, target, previous);
            parity(control, target, between);
        } else {
            SingleQubitRun beforeControl = control.takeForControl();
            append(control, target, beforeControl, target.takeForTarget(), null);
        }
    }

    private void parity(Wire first, Wire second, Angle phase) {
        Angle total = phase;
        WireInteraction previous = directlyBefore(first, second);
        if (previous != null && previous.parityPhase() != null) {
            total = total.plus(previous.parityPhase());
            cancelLatest(first, second, previous);
        }
        if (!isZero(total)) {
            append(first, second, first.takeForControl(), second.takeForControl(), total);
        }
    }

    private static boolean isZero(Angle phase) {
        return phase.isConstant() && QubitRotation.reduced(phase.constant()) == 0;
    }

    /** The latest interaction of both wires, if it is the same one and only phases have followed it. */
    private @Nullable WireInteraction directlyBefore(Wire first, Wire second) {
        if (first.latest == null || second.latest == null || first.latest.position() != second.latest.position()) {
            return null;
        }
        return first.pending.isDiagonal() && second.pending.isDiagonal()
                ? interactions.get(first.latest.position())
                : null;
    }

    private void cancelLatest(Wire first, Wire second, WireInteraction latest) {
        interactions.set(Objects.requireNonNull(first.latest).position(), null);
        first.restore(latest);
        second.restore(latest);
    }

    private void append(
            Wire first,
            Wire second,
            SingleQubitRun beforeFirst,
            SingleQubitRun beforeSecond,
            @Nullable Angle parityPhase) {
        first.latest = new Use(interactions.size(), first.latest);
        second.latest = new Use(interactions.size(), second.latest);
        interactions.add(new WireInteraction(first.number, second.number, beforeFirst, beforeSecond, parityPhase));
    }
}
