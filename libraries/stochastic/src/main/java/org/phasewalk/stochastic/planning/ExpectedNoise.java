package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.ExpectedSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.stochastic.mitigation.Scheme;

/**
 * What a calibration leads one to expect of a mitigation. A combination of amplitude A, corrected by circuits of R
 * shots each, has at most the variance amplification × (Σ c²/n + sharedWeight × A²/R).
 *
 * @param signal the share of the experiment's signal that no error touches; null on the ideal backend
 * @param amplification the factor by which the mitigation multiplies a variance
 * @param sharedWeight zero where no circuit feeds the correction
 */
record ExpectedNoise(@Nullable Double signal, double amplification, double sharedWeight) {
    /** A measured gain scatters about the expected one, which is itself an estimate. */
    private static final double CAUTION = 0.95;

    private static final double GAIN_ERROR = 0.02;
    private static final double LEAST_GAIN = 1e-9;

    static ExpectedNoise of(Circuits circuits, Scheme scheme, @Nullable Calibration calibration) {
        if (calibration == null) {
            return new ExpectedNoise(null, 1, 0);
        }
        double signal = ExpectedSignal.of(circuits.experiment(), calibration);
        double readout = 1
                - 2
                        * calibration
                                .noise()
                                .qubit(circuits.experiment().measured().get(0))
                                .map(QubitFigures::readoutError)
                                .orElse(0.0);
        return switch (scheme.correction()) {
            case NONE -> new ExpectedNoise(signal, amplification(scheme, 1, 1), 0);
            case REPORTED_READOUT -> new ExpectedNoise(signal, amplification(scheme, readout, readout), 0);
            // Readout circuits read nearly ±1, so their shots vary little.
            case READOUT ->
                new ExpectedNoise(
                        signal,
                        amplification(scheme, CAUTION * readout, CAUTION * readout),
                        Math.min(1.5, 0.1 + 3 * (1 - readout * readout)));
            case REFERENCE -> {
                double folded = scheme.extrapolates() ? gain(circuits.all().get(Circuits.FOLDED), calibration) : 1;
                yield new ExpectedNoise(
                        signal,
                        amplification(scheme, CAUTION * gain(circuits.experiment(), calibration), CAUTION * folded),
                        1);
            }
        };
    }

    /** What the reference circuits should read at least. The share of runs without an error is a floor to that. */
    private static double gain(ParametrisedCircuit compiled, Calibration calibration) {
        return Math.max(
                ExpectedSignal.of(compiled, calibration), ExpectedSignal.gain(compiled, calibration) - GAIN_ERROR);
    }

    private static double amplification(Scheme scheme, double gain, double foldedGain) {
        return Math.pow(scheme.weight(false) / Math.max(LEAST_GAIN, Math.abs(gain)), 2)
                + Math.pow(scheme.weight(true) / Math.max(LEAST_GAIN, Math.abs(foldedGain)), 2);
    }
}
