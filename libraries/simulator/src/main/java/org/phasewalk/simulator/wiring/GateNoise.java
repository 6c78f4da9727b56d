package org.phasewalk.simulator.wiring;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.simulator.wiring.Instruction.Depolarise;
import org.phasewalk.simulator.wiring.Instruction.Relax;

/**
 * The basic device noise model for one gate: its qubits relax for the gate's length, after just enough depolarising to
 * bring the average infidelity up to the reported error.
 */
final class GateNoise {
    private final double[] population;
    private final double[] coherence;
    private final double lambda;

    GateNoise(GateFigures gate, DeviceNoise noise) {
        int qubits = gate.qubits().size();
        if (qubits > 2 || !(gate.error() >= 0 && gate.length() >= 0)) {
            throw new IllegalArgumentException(
                    "noise: a gate needs one qubit or two, and an error and a length from 0 up, unlike " + gate);
        }
        population = new double[qubits];
        coherence = new double[qubits];
        double processFidelity = 1;
        for (int position = 0; position < qubits; position++) {
            Optional<QubitFigures> qubit = noise.qubit(gate.qubits().get(position));
            double t1 = time(qubit.map(QubitFigures::t1).orElse(null));
            double t2 = Math.min(time(qubit.map(QubitFigures::t2).orElse(null)), 2 * t1);
            population[position] = gate.length() == 0 ? 1 : Math.exp(-gate.length() / t1);
            coherence[position] = gate.length() == 0 ? 1 : Math.exp(-gate.length() / t2);
            processFidelity *= (1 + population[position] + 2 * coherence[position]) / 4;
        }
        double d = 1 << qubits;
        double fidelity = (d * processFidelity + 1) / (d + 1);
        double excess = Math.min(gate.error(), d / (d + 1)) - (1 - fidelity);
        lambda = excess <= 0 ? 0 : Math.min(d * excess / Math.max(d * fidelity - 1, 0), d * d / (d * d - 1));
    }

    private static double time(@Nullable Double seconds) {
        if (seconds != null && !(seconds >= 0)) {
            throw new IllegalArgumentException("noise: T1 and T2 cannot be " + seconds);
        }
        return seconds == null ? Double.POSITIVE_INFINITY : seconds;
    }

    void appendTo(List<Instruction> instructions, int[] wires) {
        if (lambda > 0) {
            instructions.add(new Depolarise(wires, lambda));
        }
        for (int position = 0; position < wires.length; position++) {
            if (population[position] < 1 || coherence[position] < 1) {
                int[] wire = wires.length == 1 ? wires : new int[] {wires[position]};
                instructions.add(new Relax(wire, population[position], coherence[position]));
            }
        }
    }
}
