package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.mitigation.internal.CorrectionModel;

/**
 * What a calibration leads one to expect of a mitigation. A combination of amplitude A, corrected by circuits of R
 * shots each, has at most the variance amplification × (Σ c²/n + sharedWeight × A²/R).
 *
 * @param signal the share of the experiment's signal that no error touches; null on the ideal backend
 * @param amplification the factor by which the mitigation multiplies a variance
 * @param sharedWeight zero where no circuit feeds the correction
 */
record ExpectedNoise(@Nullable Double signal, double amplification, double sharedWeight) {
    private static final double MIN_GAIN = 1e-9;

    /** @param scheduled whether to plan for the signal that qubits lose while they wait */
    static ExpectedNoise of(
            SamplingCircuits circuits, Scheme scheme, @Nullable Calibration calibration, boolean scheduled) {
        if (calibration == null) {
            return new ExpectedNoise(null, 1, 0);
        }
        double signal = ScheduledSignal.of(circuits.experiment(), calibration);
        double readout = 1
                - 2
                        * calibration
                                .noise()
                                .qubit(circuits.experiment().measured().get(0))
                                .map(QubitFigures::readoutError)
                                .orElse(0.0);
        CorrectionModel correction = CorrectionModel.of(scheme.correction());
        double gain = correction.expectedGain(circuits.experiment(), calibration, readout, scheduled);
        double foldedGain = scheme.extrapolates()
                ? correction.expectedGain(circuits.all().get(SamplingCircuits.FOLDED), calibration, readout, scheduled)
                : gain;
        return new ExpectedNoise(signal, amplification(scheme, gain, foldedGain), correction.sharedWeight(readout));
    }

    private static double amplification(Scheme scheme, double gain, double foldedGain) {
        return Math.pow(scheme.weight(false) / Math.max(MIN_GAIN, Math.abs(gain)), 2)
                + Math.pow(scheme.weight(true) / Math.max(MIN_GAIN, Math.abs(foldedGain)), 2);
    }
}
