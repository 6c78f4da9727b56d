package org.phasewalk.stochastic.estimation;

import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.QubitFigures;

/** Devices whose only fault is their readout, so that a correction can leave no bias at all. */
final class ReadoutOnlyNoise {
    private ReadoutOnlyNoise() {}

    static DeviceNoise asReported(Calibration calibration) {
        return new DeviceNoise(calibration.noise().qubits(), List.of());
    }

    static DeviceNoise misreading(Calibration calibration, double oneForZero, double zeroForOne) {
        return new DeviceNoise(
                calibration.noise().qubits().stream()
                        .map(qubit -> new QubitFigures(qubit.qubit(), null, null, oneForZero, zeroForOne, null))
                        .toList(),
                List.of());
    }
}
