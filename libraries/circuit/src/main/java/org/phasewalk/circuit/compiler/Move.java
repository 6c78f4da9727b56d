package org.phasewalk.circuit.compiler;

import java.util.List;

/** One step of a route, on the places of a {@link DeviceTopology}. */
sealed interface Move {
    List<Integer> places();

    record Reset(int place) implements Move {
        @Override
        public List<Integer> places() {
            return List.of(place);
        }
    }

    record Swap(int here, int there) implements Move {
        @Override
        public List<Integer> places() {
            return List.of(here, there);
        }
    }

    /**
     * Runs the circuit's interaction at a position, on wires at these places. With {@code swapping}, the wires also
     * change places.
     */
    record Interact(int position, int first, int second, boolean swapping) implements Move {
        @Override
        public List<Integer> places() {
            return List.of(first, second);
        }
    }

    /** The measurement of the circuit's next output. */
    record Measure(int place) implements Move {
        @Override
        public List<Integer> places() {
            return List.of(place);
        }
    }
}
