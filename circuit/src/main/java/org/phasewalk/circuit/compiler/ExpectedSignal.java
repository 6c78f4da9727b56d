package org.phasewalk.circuit.compiler;

import java.util.HashMap;
import java.util.Map;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Estimates from a calibration, without simulating, how much of a measured mean survives the noise. */
public final class ExpectedSignal {
    private ExpectedSignal() {}

    /**
     * A share from 0 to 1: the product, over the gates, of what survives each if its error is depolarising, times the
     * contrast of each readout. A gate's error is the reported one or that of relaxation, whichever is greater.
     */
    public static double of(ParametrisedCircuit compiled, Calibration calibration) {
        DeviceNoise noise = calibration.noise();
        Map<GateFigures, Double> survivals = new HashMap<>();
        double signal = 1;
        for (Operation operation : compiled.operations()) {
            signal *= noise.gate(operation.gate(), operation.qubits())
                    .map(gate -> survivals.computeIfAbsent(gate, unused -> survival(noise, gate)))
                    .orElse(1.0);
        }
        for (int qubit : compiled.measured()) {
            signal *= Math.max(
                    0,
                    1 - 2 * noise.qubit(qubit).map(QubitFigures::readoutError).orElse(0.0));
        }
        return signal;
    }

    private static double survival(DeviceNoise noise, GateFigures gate) {
        // Relaxation does no harm to a qubit that is being reset.
        double relaxation = gate.gate() == Gate.RESET ? 0 : Decay.infidelity(noise, gate);
        return Decay.survival(Math.max(gate.error(), relaxation), gate.qubits().size());
    }
}
