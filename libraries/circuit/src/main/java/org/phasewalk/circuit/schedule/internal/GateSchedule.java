package org.phasewalk.circuit.schedule.internal;

import java.util.HashMap;
import java.util.Map;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;

/**
 * A circuit's operations, each as late as possible before the measurements, which is how IBM's service schedules them. Times
 * are whole samples of the device's clock, counted from the first operation.
 */
public final class GateSchedule {
    private final ParametrisedCircuit circuit;
    private final DeviceNoise noise;
    private final long[] starts;
    private final long[] ends;
    private final long duration;

    public GateSchedule(ParametrisedCircuit circuit, DeviceNoise noise) {
        this.circuit = circuit;
        this.noise = noise;
        starts = new long[circuit.operations().size()];
        ends = new long[starts.length];
        // Until the whole length is known, times are counted back from the measurements.
        Map<Integer, Long> busyFrom = new HashMap<>();
        long earliest = 0;
        for (int position = starts.length - 1; position >= 0; position--) {
            Operation operation = circuit.operations().get(position);
            for (Integer qubit : operation.qubits()) {
                ends[position] = Math.min(ends[position], busyFrom.getOrDefault(qubit, 0L));
            }
            starts[position] = ends[position] - samples(operation);
            for (Integer qubit : operation.qubits()) {
                busyFrom.put(qubit, starts[position]);
            }
            earliest = Math.min(earliest, starts[position]);
        }
        duration = -earliest;
    }

    public ParametrisedCircuit circuit() {
        return circuit;
    }

    public DeviceNoise noise() {
        return noise;
    }

    /** When the operation at a position of the circuit starts. */
    public long start(int position) {
        return duration + starts[position];
    }

    public long end(int position) {
        return duration + ends[position];
    }

    /** When the measurements start. */
    public long duration() {
        return duration;
    }

    public long samples(Operation operation) {
        return Math.round(GateDurations.of(operation, noise) / noise.timing().dt());
    }

    public double seconds(double samples) {
        return samples * noise.timing().dt();
    }
}
