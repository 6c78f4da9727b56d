package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Turns the moves of a route into a circuit on physical qubits. */
final class RouteAssembler {
    private final LoweredCircuit program;
    private final DeviceTopology topology;
    private final NativeGateWriter gates;
    private final boolean targetsTakePulses;
    private final List<Integer> measured = new ArrayList<>();
    /** The physical qubits that are no longer in |0⟩, and so not {@link QubitRoute#FRESH}. */
    private final BitSet used = new BitSet();
    /** The interactions carried out so far. */
    private final BitSet done = new BitSet();

    private RouteAssembler(LoweredCircuit program, DeviceTopology topology, Calibration calibration) {
        this.program = program;
        this.topology = topology;
        gates = new NativeGateWriter(calibration);
        targetsTakePulses = calibration.device().twoQubitGate() == Gate.CZ;
    }

    static ParametrisedCircuit assemble(
            List<String> parameters, LoweredCircuit program, QubitRoute route, Calibration calibration) {
        RouteAssembler assembler = new RouteAssembler(program, route.topology(), calibration);
        route.moves().forEach(assembler::emit);
        return new ParametrisedCircuit(parameters, assembler.gates.operations(), assembler.measured, true);
    }

    private void emit(Move move) {
        if (move instanceof Move.Interact interact) {
            interact(interact);
        } else if (move instanceof Move.Swap swap) {
            swap(qubit(swap.here()), qubit(swap.there()));
        } else if (move instanceof Move.Reset reset) {
            gates.reset(qubit(reset.place()));
            used.clear(qubit(reset.place()));
        } else if (move instanceof Move.Measure measure) {
            int qubit = qubit(measure.place());
            gates.append(qubit, program.outputs().get(measured.size()).before());
            gates.readyToMeasure(qubit);
            measured.add(qubit);
        }
    }

    private int qubit(int place) {
        return topology.site(place).qubit();
    }

    private void swap(int here, int there) {
        boolean bothUsed = used.get(here) && used.get(there);
        int from = (bothUsed ? gates.isNativeDirection(here, there) : used.get(here)) ? here : there;
        int to = here + there - from;
        gates.cx(from, to);
        gates.cx(to, from);
        if (bothUsed) {
            gates.cx(from, to);
        }
        used.set(from, bothUsed);
        used.set(to);
    }

    private void interact(Move.Interact move) {
        WireInteraction interaction = program.at(move.position());
        int first = qubit(move.first());
        int second = qubit(move.second());
        appendRunsBefore(move.position(), interaction.first(), first);
        appendRunsBefore(move.position(), interaction.second(), second);
        done.set(move.position());
        used.set(first);
        used.set(second);
        Angle phase = interaction.parityPhase();
        if (phase == null) {
            // A swap is three CX, and its first cancels this one.
            if (move.swapping()) {
                gates.cx(second, first);
            }
            gates.cx(first, second);
        } else if (holdsParityOnSecond(move, first, second)) {
            parity(first, second, phase, move.swapping());
        } else {
            parity(second, first, phase, move.swapping());
        }
    }

    /**
     * Appends the one-qubit gates that a wire needs before an interaction. When the route has exchanged two
     * interactions that share the wire, the one-qubit gates of both go before the interaction that runs first.
     */
    private void appendRunsBefore(int position, int wire, int qubit) {
        if (position > 0 && !done.get(position - 1) && program.at(position - 1).touches(wire)) {
            gates.append(qubit, program.at(position - 1).before(wire));
        }
        if (!done.get(position + 1) || !program.at(position + 1).touches(wire)) {
            gates.append(qubit, program.at(position).before(wire));
        }
    }

    /**
     * Whether the second qubit holds the parity between the two CX of a parity phase. On a one-way link it is the
     * link's target. Otherwise it is the phase-sensitive qubit, so that the other's dephasing does no harm, unless
     * being the target would put extra pulses on it, as with CZ.
     */
    private boolean holdsParityOnSecond(Move.Interact move, int first, int second) {
        if (gates.isNativeDirection(first, second) != gates.isNativeDirection(second, first)) {
            return gates.isNativeDirection(first, second);
        }
        return program.isPhaseSensitive(
                        move.position(), program.at(move.position()).second())
                != targetsTakePulses;
    }

    private void parity(int other, int holder, Angle phase, boolean swapping) {
        gates.cx(other, holder);
        gates.append(holder, SingleQubitRun.NONE.then(phase));
        if (swapping) {
            gates.cx(holder, other);
        }
        gates.cx(other, holder);
    }
}
