package org.phasewalk.stochastic.mitigation.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Response;

/** Inverts the confusion matrix of the measured qubit, from circuits that prepare it in 0 and in 1. */
final class ReadoutCorrection implements CorrectionModel {
    @Override
    public String name() {
        return "readout";
    }

    @Override
    public Optional<Response> response(Response reported, List<Reading> readings) {
        return readings.size() == 2
                ? Optional.of(Response.readout(readings.get(0), readings.get(1)))
                : Optional.empty();
    }

    @Override
    public boolean dependsOnGates() {
        return false;
    }

    @Override
    public boolean rotatesPhase() {
        return false;
    }

    @Override
    public double expectedGain(
            ParametrisedCircuit compiled, Calibration calibration, double readoutGain, boolean scheduled) {
        return MEASURED_GAIN_MARGIN * readoutGain;
    }

    @Override
    public double sharedWeight(double readoutGain) {
        // Readout circuits read nearly ±1, so their shots vary little.
        return Math.min(1.5, 0.1 + 3 * (1 - readoutGain * readoutGain));
    }
}
