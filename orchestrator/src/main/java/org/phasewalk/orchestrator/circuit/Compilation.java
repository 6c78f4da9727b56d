package org.phasewalk.orchestrator.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.gate.internal.SideBySide;
import org.phasewalk.circuit.qasm.QasmReader;

/**
 * Where one compilation of a campaign runs.
 *
 * @param calibration what it was compiled for
 * @param tiles the qubits of each tile, of which there is at least one
 */
public record Compilation(int number, String device, String calibration, List<List<Integer>> tiles) {
    /** The tiles as a job's message has them, which leaves out a single one. */
    public @Nullable List<List<Integer>> severalTiles() {
        return tiles.size() > 1 ? tiles : null;
    }

    /** The part of one of its stored circuits on each tile. */
    public List<ParametrisedCircuit> split(CompiledCircuit compiled) {
        return SideBySide.split(QasmReader.read(compiled.qasm()), tiles);
    }
}
