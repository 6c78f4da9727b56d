package org.phasewalk.circuit.gate.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Joins the copies of a circuit on several tiles into the one circuit that a device runs, and takes that apart again. */
public final class SideBySide {
    private SideBySide() {}

    /** The copies share their parameters and no qubit. The first tile has the lowest bits, and each has equally many. */
    public static ParametrisedCircuit join(List<ParametrisedCircuit> tiles) {
        ParametrisedCircuit first = tiles.get(0);
        if (tiles.size() == 1) {
            return first;
        }
        return new ParametrisedCircuit(
                first.parameters(),
                tiles.stream().flatMap(tile -> tile.operations().stream()).toList(),
                tiles.stream().flatMap(tile -> tile.measured().stream()).toList(),
                first.physical());
    }

    /**
     * The part of a circuit on each tile, with all the parameters.
     *
     * @param tiles the qubits of each; with fewer than two tiles the circuit stays whole
     * @throws IllegalArgumentException if a gate lies on no one tile, or a tile has no measurement
     */
    public static List<ParametrisedCircuit> split(ParametrisedCircuit joined, List<List<Integer>> tiles) {
        if (tiles.size() < 2) {
            return List.of(joined);
        }
        Map<Integer, Integer> tileOf = new HashMap<>();
        List<List<Operation>> operations = new ArrayList<>();
        for (List<Integer> tile : tiles) {
            tile.forEach(qubit -> tileOf.put(qubit, operations.size()));
            operations.add(new ArrayList<>());
        }
        for (Operation operation : joined.operations()) {
            Integer tile = tileOf.get(operation.qubit(0));
            if (tile == null || !tiles.get(tile).containsAll(operation.qubits())) {
                throw new IllegalArgumentException("the gate on qubits " + operation.qubits() + " lies on no one tile");
            }
            operations.get(tile).add(operation);
        }
        return IntStream.range(0, tiles.size())
                .mapToObj(tile -> new ParametrisedCircuit(
                        joined.parameters(),
                        operations.get(tile),
                        joined.measured().stream()
                                .filter(tiles.get(tile)::contains)
                                .toList(),
                        joined.physical()))
                .toList();
    }
}
