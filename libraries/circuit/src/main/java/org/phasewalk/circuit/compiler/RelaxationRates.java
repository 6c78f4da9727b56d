package org.phasewalk.circuit.compiler;

import java.util.Optional;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/**
 * A qubit's rates of energy relaxation and of dephasing, per second.
 *
 * @param energy 1/T1
 * @param phase 1/T2, which is at least half of 1/T1
 */
record RelaxationRates(double energy, double phase) {
    /** The floor on a surviving share of the signal, which keeps its logarithm, the loss, finite. */
    private static final double MIN_SHARE = 1e-6;

    static RelaxationRates of(DeviceNoise noise, int qubit) {
        Optional<QubitFigures> figures = noise.qubit(qubit);
        double energy = figures.map(QubitFigures::t1).map(RelaxationRates::rate).orElse(0.0);
        double phase = figures.map(QubitFigures::t2).map(RelaxationRates::rate).orElse(0.0);
        return new RelaxationRates(energy, Math.max(phase, energy / 2));
    }

    private static double rate(double time) {
        return 1 / Math.max(time, 1e-15);
    }

    /** The share of an observable that is left after a time. */
    double survival(BlochAxis axis, double seconds) {
        double along = axis.z() * axis.z();
        return along * StrictMath.exp(-seconds * energy) + (1 - along) * StrictMath.exp(-seconds * phase);
    }

    /** The average infidelity that relaxation alone gives a gate. */
    static double infidelity(DeviceNoise noise, GateFigures gate) {
        double fidelity = 1;
        for (int qubit : gate.qubits()) {
            RelaxationRates decay = of(noise, qubit);
            double length = gate.length();
            fidelity *= (1 + StrictMath.exp(-length * decay.energy) + 2 * StrictMath.exp(-length * decay.phase)) / 4;
        }
        int dimensions = 1 << gate.qubits().size();
        return (1 - fidelity) * dimensions / (dimensions + 1);
    }

    /** The share of a signal that survives a gate of this average infidelity, were its error depolarising. */
    static double survival(double infidelity, int qubits) {
        int dimensions = 1 << qubits;
        return Math.max(0, 1 - infidelity * dimensions / (dimensions - 1));
    }

    /** Minus the logarithm of a surviving share, so that the losses of successive gates add. */
    static double loss(double survival) {
        return -StrictMath.log(Math.max(survival, MIN_SHARE));
    }
}
