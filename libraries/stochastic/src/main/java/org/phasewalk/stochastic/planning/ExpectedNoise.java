package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.mitigation.internal.CorrectionModel;
import org.phasewalk.stochastic.request.Request;

/**
 * What a calibration leads one to expect of a mitigation. A combination of amplitude A, corrected by circuits of R
 * shots each, has at most the variance amplification × (Σ c²/n + sharedWeight × A²/R).
 *
 * @param signal the share of the experiment's signal that no error touches; null on the ideal backend
 * @param amplification the factor by which the mitigation multiplies a variance, which tiles bring below 1
 * @param sharedWeight zero where no circuit feeds the correction
 */
record ExpectedNoise(@Nullable Double signal, double amplification, double sharedWeight) {
    private static final double MIN_GAIN = 1e-9;

    /** The noise of the tiles together, each of which is weighted by its precision. */
    static ExpectedNoise of(
            SamplingCircuits circuits, Scheme scheme, Request request, @Nullable Calibration calibration) {
        if (calibration == null) {
            return new ExpectedNoise(null, 1, 0);
        }
        boolean scheduled =
                request.meetsRealisticNoise() && request.safeguards().timeAware();
        return circuits.tiles().stream()
                .map(tile -> ofTile(tile, scheme, calibration, scheduled))
                .reduce(ExpectedNoise::beside)
                .orElseThrow();
    }

    /** @param scheduled whether to plan for the signal that qubits lose while they wait */
    private static ExpectedNoise ofTile(
            List<ParametrisedCircuit> circuits, Scheme scheme, Calibration calibration, boolean scheduled) {
        ParametrisedCircuit experiment = circuits.get(SamplingCircuits.EXPERIMENT);
        double readout = 1
                - 2
                        * calibration
                                .noise()
                                .qubit(experiment.measured().get(0))
                                .map(QubitFigures::readoutError)
                                .orElse(0.0);
        CorrectionModel correction = CorrectionModel.of(scheme.correction());
        double gain = correction.expectedGain(experiment, calibration, readout, scheduled);
        double foldedGain = scheme.extrapolates()
                ? correction.expectedGain(circuits.get(SamplingCircuits.FOLDED), calibration, readout, scheduled)
                : gain;
        return new ExpectedNoise(
                ScheduledSignal.of(experiment, calibration),
                amplification(scheme, gain, foldedGain),
                correction.sharedWeight(readout));
    }

    private ExpectedNoise beside(ExpectedNoise other) {
        double weight = other.amplification / (amplification + other.amplification);
        return new ExpectedNoise(
                weight * Objects.requireNonNull(signal) + (1 - weight) * Objects.requireNonNull(other.signal),
                weight * amplification,
                weight * sharedWeight + (1 - weight) * other.sharedWeight);
    }

    private static double amplification(Scheme scheme, double gain, double foldedGain) {
        return Math.pow(scheme.weight(false) / Math.max(MIN_GAIN, Math.abs(gain)), 2)
                + Math.pow(scheme.weight(true) / Math.max(MIN_GAIN, Math.abs(foldedGain)), 2);
    }
}
