package org.phasewalk.compatibility;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.Engine;
import org.phasewalk.simulator.Simulator;

/** A program that makes the simulator read each of its settings, and prints the limits that are in force. */
final class SimulatorLimits {
    private SimulatorLimits() {}

    public static void main(String[] arguments) {
        System.out.println((Capacity.memory() >> 20) + "M");
        // This circuit would take too long, and the refusal states the limit.
        System.out.println(
                Capacity.problem(entangled(24, 5000), DeviceNoise.NONE).orElse("no limit on seconds"));
        System.out.println(Simulator.prepare(entangled(16, 16), DeviceNoise.NONE, Engine.STATE_VECTOR)
                .outcomes(List.of())
                .probabilities()
                .keySet());
    }

    private static ParametrisedCircuit entangled(int qubits, int layers) {
        List<Operation> operations = new ArrayList<>();
        for (int gate = 0; gate < qubits * layers; gate++) {
            operations.add(Operation.of(Gate.H, gate % qubits));
            operations.add(Operation.of(Gate.CZ, gate % qubits, (gate + 1) % qubits));
        }
        operations.add(Operation.of(Gate.H, 0));
        return new ParametrisedCircuit(List.of(), operations, List.of(0), false);
    }
}
