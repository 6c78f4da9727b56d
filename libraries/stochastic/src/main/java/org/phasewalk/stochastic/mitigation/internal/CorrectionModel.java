package org.phasewalk.stochastic.mitigation.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.mitigation.Response;
import org.phasewalk.stochastic.mitigation.Scheme;

/** How one correction finds a device's response, and what the planner should expect it to cost. */
public interface CorrectionModel {
    /** The share of an expected gain to plan for where circuits will measure it, since the measured gain may be lower. */
    double MEASURED_GAIN_MARGIN = 0.95;

    static CorrectionModel of(Scheme.Correction correction) {
        return switch (correction) {
            case NONE -> new NoCorrection();
            case READOUT -> new ReadoutCorrection();
            case REPORTED_READOUT -> new ReportedReadoutCorrection();
            case REFERENCE -> new ReferenceCorrection();
        };
    }

    /** What an analysis's warnings call this correction and its circuits. */
    String name();

    /**
     * Finds how the device distorted its readings while it was in one state. Empty if a circuit that is needed did not run.
     *
     * @param reported the response that the calibration's readout errors imply
     * @param readings those of this correction's own circuits: where φ is +1 before where it is −1, and X before Y
     */
    Optional<Response> response(Response reported, List<Reading> readings);

    /** Whether the response depends on the experiment's gates, so that zne's tripled gates need one of their own. */
    boolean dependsOnGates();

    /** Whether the correction rotates the phase, which mixes a probe's X into its Y. */
    boolean rotatesPhase();

    /**
     * The gain that the planner should expect the correction to divide by.
     *
     * @param compiled the experiment's circuit, plain or with its gates tripled
     * @param readoutGain the share of the signal that survives the measured qubit's reported readout error
     * @param scheduled whether the device also loses signal while its qubits wait, as hardware does
     */
    double expectedGain(ParametrisedCircuit compiled, Calibration calibration, double readoutGain, boolean scheduled);

    /**
     * The factor w by which the noise of the correction's own circuits enters an estimate: with R shots each, they add
     * w·A²/R to the variance of a combination of amplitude A. Zero for a correction that has no circuits.
     */
    double sharedWeight(double readoutGain);
}
