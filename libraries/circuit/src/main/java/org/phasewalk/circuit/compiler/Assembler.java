package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Turns the moves of a route into a circuit on physical qubits. */
final class Assembler {
    private final Program program;
    private final Topology topology;
    private final NativeGates gates;
    private final boolean targetsTakePulses;
    private final List<Integer> measured = new ArrayList<>();
    /** The qubits that are not {@link Route#FRESH}. */
    private final BitSet used = new BitSet();
    /** The interactions carried out so far. */
    private final BitSet done = new BitSet();

    private Assembler(Program program, Topology topology, Calibration calibration) {
        this.program = program;
        this.topology = topology;
        gates = new NativeGates(calibration);
        targetsTakePulses = calibration.device().twoQubitGate() == Gate.CZ;
    }

    static ParametrisedCircuit assemble(
            List<String> parameters, Program program, Route route, Calibration calibration) {
        Assembler assembler = new Assembler(program, route.topology(), calibration);
        route.moves().forEach(assembler::make);
        return new ParametrisedCircuit(parameters, assembler.gates.operations(), assembler.measured, true);
    }

    private void make(Move move) {
        if (move instanceof Move.Interact interact) {
            interact(interact);
        } else if (move instanceof Move.Swap swap) {
            swap(qubit(swap.here()), qubit(swap.there()));
        } else if (move instanceof Move.Reset reset) {
            gates.reset(qubit(reset.place()));
            used.clear(qubit(reset.place()));
        } else if (move instanceof Move.Measure measure) {
            int qubit = qubit(measure.place());
            gates.turn(qubit, program.outputs().get(measured.size()).before());
            gates.readyToMeasure(qubit);
            measured.add(qubit);
        }
    }

    private int qubit(int place) {
        return topology.site(place).qubit();
    }

    private void swap(int here, int there) {
        boolean bothUsed = used.get(here) && used.get(there);
        int from = (bothUsed ? gates.isNatural(here, there) : used.get(here)) ? here : there;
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
        Interaction interaction = program.at(move.position());
        int first = qubit(move.first());
        int second = qubit(move.second());
        turnBefore(move.position(), interaction.first(), first);
        turnBefore(move.position(), interaction.second(), second);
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
        } else if (gathersOnSecond(move, first, second)) {
            parity(first, second, phase, move.swapping());
        } else {
            parity(second, first, phase, move.swapping());
        }
    }

    /** When two interactions change places, both turns of a wire that they share come before the one that runs first. */
    private void turnBefore(int position, int wire, int qubit) {
        if (position > 0 && !done.get(position - 1) && program.at(position - 1).touches(wire)) {
            gates.turn(qubit, program.at(position - 1).before(wire));
        }
        if (!done.get(position + 1) || !program.at(position + 1).touches(wire)) {
            gates.turn(qubit, program.at(position).before(wire));
        }
    }

    /**
     * Which qubit holds the parity between the two CX. On a one-way link the link decides. Otherwise it is the fragile
     * one, so that the other's dephasing does no harm, unless that would put extra pulses on it.
     */
    private boolean gathersOnSecond(Move.Interact move, int first, int second) {
        if (gates.isNatural(first, second) != gates.isNatural(second, first)) {
            return gates.isNatural(first, second);
        }
        return program.isFragile(move.position(), program.at(move.position()).second()) != targetsTakePulses;
    }

    private void parity(int other, int gatherer, Angle phase, boolean swapping) {
        gates.cx(other, gatherer);
        gates.turn(gatherer, Turn.NONE.then(phase));
        if (swapping) {
            gates.cx(gatherer, other);
        }
        gates.cx(other, gatherer);
    }
}
