package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.gate.internal.SideBySide;

/**
 * A plan's gate sequences on one device.
 *
 * @param tiles for each tile, its gate sequences in the positions of {@link Plan#parametrised()}
 * @param precision how many noiseless shots one shot of all the tiles together is expected to be worth
 */
public record DeviceLayout(Calibration calibration, List<List<ParametrisedCircuit>> tiles, double precision) {
    /** The layout of circuits that have no mitigation, whose precision follows from their signal. */
    static DeviceLayout untiled(Calibration calibration, List<ParametrisedCircuit> circuits) {
        return new DeviceLayout(
                calibration, List.of(circuits), Math.pow(ScheduledSignal.of(circuits.get(0), calibration), 2));
    }

    /** The gate sequences as the device runs them, with every tile. The first tile has the lowest bits. */
    public List<ParametrisedCircuit> joined() {
        return IntStream.range(0, tiles.get(0).size()).mapToObj(this::joined).toList();
    }

    ParametrisedCircuit joined(int position) {
        return SideBySide.join(tiles.stream().map(tile -> tile.get(position)).toList());
    }

    /** The qubits of each tile. */
    public List<List<Integer>> qubits() {
        return tiles.stream()
                .map(tile -> tile.stream()
                        .flatMap(circuit -> circuit.qubits().stream())
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
    }

    /** The gate sequences of the tile that is as good as half of them. */
    public List<ParametrisedCircuit> medianTile() {
        return tiles.get(tiles.size() / 2);
    }
}
