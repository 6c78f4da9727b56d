package org.phasewalk.circuit.compiler;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;

/**
 * A two-qubit gate on two wires, with the one-qubit gates that precede it on each wire.
 *
 * @param parityPhase null for a CX from the first wire to the second; otherwise the phase gained where the wires differ
 */
record WireInteraction(
        int first,
        int second,
        SingleQubitRun beforeFirst,
        SingleQubitRun beforeSecond,
        @Nullable Angle parityPhase) {
    boolean isParity() {
        return parityPhase != null;
    }

    /**
     * The number of native two-qubit gates that this takes on coupled qubits. Also swapping the wires takes one more.
     */
    int gates() {
        return isParity() ? 2 : 1;
    }

    boolean touches(int wire) {
        return wire == first || wire == second;
    }

    SingleQubitRun before(int wire) {
        return wire == first ? beforeFirst : beforeSecond;
    }

    /** Whether the next interaction may run first, once the one-qubit gates before this one have been applied. */
    boolean commutesWith(WireInteraction next) {
        return commutesOn(first, next) && commutesOn(second, next);
    }

    private boolean commutesOn(int wire, WireInteraction next) {
        return !next.touches(wire)
                || (isDiagonalOn(wire)
                        && next.isDiagonalOn(wire)
                        && next.before(wire).isDiagonal());
    }

    private boolean isDiagonalOn(int wire) {
        return isParity() || wire == first;
    }
}
