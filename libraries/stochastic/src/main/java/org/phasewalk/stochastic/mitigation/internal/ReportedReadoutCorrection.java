package org.phasewalk.stochastic.mitigation.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Response;

/** Inverts the readout errors that the calibration reports, which it takes to be exact. */
final class ReportedReadoutCorrection implements CorrectionModel {
    @Override
    public String name() {
        return "readout";
    }

    @Override
    public Optional<Response> response(Response reported, List<Reading> readings) {
        return Optional.of(reported);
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
        return readoutGain;
    }

    @Override
    public double sharedWeight(double readoutGain) {
        return 0;
    }
}
