package org.phasewalk.circuit.compiler;

/** One step of a route, on the places of a {@link Topology}. */
sealed interface Move {
    record Reset(int place) implements Move {}

    record Swap(int here, int there) implements Move {}

    /** The program's interaction at a position, with its wires at these places and, if {@code swapping}, exchanged. */
    record Interact(int position, int first, int second, boolean swapping) implements Move {}

    /** The measurement of the program's next output. */
    record Measure(int place) implements Move {}
}
