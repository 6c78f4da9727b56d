package org.phasewalk.circuit.compiler;

import java.util.List;

/** One step of a route, on the places of a {@link DeviceTopology}. */
sealed interface RoutingMove {
    List<Integer> places();

    record Reset(int place) implements RoutingMove {
        @Override
        public List<Integer> places() {
            return List.of(place);
        }
    }

    record Swap(int here, int there) implements RoutingMove {
        @Override
        public List<Integer> places() {
            return List.of(here, there);
        }
    }

    /** The program's interaction at a position, with its wires at these places and, if {@code swapping}, exchanged. */
    record Interact(int position, int first, int second, boolean swapping) implements RoutingMove {
        @Override
        public List<Integer> places() {
            return List.of(first, second);
        }
    }

    /** The measurement of the program's next output. */
    record Measure(int place) implements RoutingMove {
        @Override
        public List<Integer> places() {
            return List.of(place);
        }
    }
}
