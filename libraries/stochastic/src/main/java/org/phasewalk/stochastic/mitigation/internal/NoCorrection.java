package org.phasewalk.stochastic.mitigation.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Response;

/** Takes every reading as it is. */
final class NoCorrection implements CorrectionModel {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public Optional<Response> response(Response reported, List<Reading> readings) {
        return Optional.of(Response.PERFECT);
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
        return 1;
    }

    @Override
    public double sharedWeight(double readoutGain) {
        return 0;
    }
}
