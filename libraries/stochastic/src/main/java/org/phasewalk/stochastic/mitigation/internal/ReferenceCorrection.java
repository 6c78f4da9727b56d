package org.phasewalk.stochastic.mitigation.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.compiler.ExpectedSignal;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Response;

/** Removes an offset and divides by a complex gain, both measured with the experiment's own gates at frequency zero. */
final class ReferenceCorrection implements CorrectionModel {
    /** By how much the gain that is predicted from a calibration may be too high. */
    private static final double GAIN_ERROR = 0.02;

    @Override
    public String name() {
        return "reference";
    }

    @Override
    public Optional<Response> response(Response reported, List<Reading> readings) {
        return readings.size() == 4
                ? Optional.of(Response.reference(readings.get(0), readings.get(1), readings.get(2), readings.get(3)))
                : Optional.empty();
    }

    @Override
    public boolean dependsOnGates() {
        return true;
    }

    @Override
    public boolean rotatesPhase() {
        return true;
    }

    @Override
    public double expectedGain(
            ParametrisedCircuit compiled, Calibration calibration, double readoutGain, boolean scheduled) {
        double signal =
                scheduled ? ScheduledSignal.of(compiled, calibration) : ExpectedSignal.of(compiled, calibration);
        double gain =
                scheduled ? ScheduledSignal.gain(compiled, calibration) : ExpectedSignal.gain(compiled, calibration);
        // The gain is at least the share of runs in which no error occurs.
        return MEASURED_GAIN_MARGIN * Math.max(signal, gain - GAIN_ERROR);
    }

    @Override
    public double sharedWeight(double readoutGain) {
        return 1;
    }
}
