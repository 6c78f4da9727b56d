package org.phasewalk.simulator;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.wiring.HiddenFigures;

/**
 * The realistic noise model: a calibration's figures, and those that no calibration reports, drawn from a seed.
 * docs/simulator.md gives their sizes.
 *
 * @param seed fixes the hidden figures of every qubit and pair, whichever circuit uses them
 * @param job the figures drift from one job to the next, and are the same for all circuits of one
 * @param severity multiplies the hidden figures: 1 for their defaults, 2 for a device that is twice as bad, and 0 for none
 * @param crowded whether other tiles of the chip are busy, so that no two-qubit gate runs alone
 */
public record RealisticNoise(DeviceNoise reported, long seed, long job, double severity, boolean crowded) {
    public RealisticNoise {
        if (!(severity >= 0 && Double.isFinite(severity))) {
            throw new IllegalArgumentException("noise: the severity must be a number from 0 up, not " + severity);
        }
    }

    public RealisticNoise(DeviceNoise reported, long seed, long job) {
        this(reported, seed, job, 1);
    }

    public RealisticNoise(DeviceNoise reported, long seed, long job, double severity) {
        this(reported, seed, job, severity, false);
    }

    /** The noise that a circuit meets as one of so many tiles. */
    public RealisticNoise amongTiles(int tiles) {
        return new RealisticNoise(reported, seed, job, severity, tiles > 1);
    }

    HiddenFigures hiddenFor(ParametrisedCircuit circuit) {
        return new HiddenFigures(reported.restrictedTo(circuit.qubits()), seed, job, severity, crowded);
    }
}
