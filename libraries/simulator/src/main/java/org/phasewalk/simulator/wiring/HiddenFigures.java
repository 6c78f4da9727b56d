package org.phasewalk.simulator.wiring;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.schedule.internal.PhaseErrors;
import org.phasewalk.circuit.schedule.internal.StaticCouplings;

/**
 * What a device does beyond its calibration. Each figure is a function of the seed and of its own qubits alone, so it is the same
 * for every circuit that meets it.
 */
public final class HiddenFigures {
    /** The share of a gate's reported error that is, on average, a rotation by the wrong angle. */
    private static final double COHERENT_SHARE = 0.1;

    /** The standard deviation of the logarithm of a ZZ that is not reported. */
    private static final double ZZ_SPREAD = 0.4;

    /** The reported T2 is an echo time, which is between these multiples of T2*. */
    private static final double MIN_ECHO_GAIN = 1.25;

    private static final double MAX_ECHO_GAIN = 2.7;
    private static final double TYPICAL_LAYER_ERROR_RATIO = 1.5;

    /** The standard deviations, between jobs, of the logarithm of an error or a coherence time, and of a frequency in hertz. */
    private static final double DRIFT = 0.1;

    private static final double FREQUENCY_DRIFT = 2e3;

    /** Each kind of figure has its own stream. The order is part of what a seed means, so new kinds go at the end. */
    private enum Figure {
        DETUNING,
        ECHO_GAIN,
        FLUCTUATION_SIGN,
        ZZ,
        ZZ_SIGN,
        OVER_ROTATION,
        FREQUENCY,
        COHERENCE,
        READOUT,
        GATE_ERROR
    }

    private final DeviceNoise reported;
    private final long seed;
    private final long jobSeed;
    private final double severity;
    private final boolean crowded;
    private final DeviceNoise drifted;

    public HiddenFigures(DeviceNoise reported, long seed, long job, double severity, boolean crowded) {
        this.crowded = crowded;
        this.reported = reported;
        this.seed = mix(seed);
        jobSeed = mix(this.seed + mix(job));
        this.severity = severity;
        drifted = new DeviceNoise(
                reported.qubits().stream().map(this::drifted).toList(), reported.gates(), reported.timing());
    }

    /** The calibration, with the coherence times and readout errors that the qubits have during this job. */
    public DeviceNoise drifted() {
        return drifted;
    }

    private QubitFigures drifted(QubitFigures figures) {
        double coherence = drift(Figure.COHERENCE, List.of(figures.qubit()));
        double readout = drift(Figure.READOUT, List.of(figures.qubit()));
        Double t1 = figures.t1();
        Double t2 = figures.t2();
        return new QubitFigures(
                figures.qubit(),
                t1 == null ? null : (Double) (t1 * coherence),
                t2 == null ? null : (Double) (t2 * coherence),
                Math.min(1, figures.readsOneForZero() * readout),
                Math.min(1, figures.readsZeroForOne() * readout),
                figures.readoutLength());
    }

    /** The part of a gate's error that is random. */
    GateFigures incoherent(GateFigures gate, boolean sideBySide) {
        double ratio = Objects.requireNonNullElse(reported.timing().layerErrorRatio(), TYPICAL_LAYER_ERROR_RATIO);
        boolean layered = sideBySide || (crowded && gate.qubits().size() > 1);
        double factor = (layered ? 1 + severity * (ratio - 1) : 1) * drift(Figure.GATE_ERROR, gate.qubits());
        double share = gate.gate() == Gate.RESET || gate.isDead() ? 0 : COHERENT_SHARE * Math.min(1, severity);
        return new GateFigures(gate.gate(), gate.qubits(), gate.error() * (factor - share), gate.length());
    }

    /** The angle by which a gate turns too far about its own axis.  */
    double overRotation(GateFigures gate) {
        // A turn by θ on d dimensions has an average infidelity of d/(d + 1) · θ²/4.
        double dimensions = 1 << gate.qubits().size();
        double typical = 2 * Math.sqrt(COHERENT_SHARE * gate.error() * (dimensions + 1) / dimensions);
        return severity
                * typical
                * stream(seed, Figure.OVER_ROTATION, gate.qubits()).nextGaussian();
    }

    /** The chance that a reset leaves a 1. It measures the qubit and flips it back, so it fails as often as a readout. */
    double resetError(int qubit) {
        return Math.min(
                0.5,
                severity * drifted.qubit(qubit).map(QubitFigures::readoutError).orElse(0.0));
    }

    /** A qubit's distance from its calibrated frequency during this job, in radians a second. */
    double detuning(int qubit) {
        double lasting = PhaseErrors.TYPICAL_DETUNING
                * stream(seed, Figure.DETUNING, List.of(qubit)).nextGaussian();
        double passing = FREQUENCY_DRIFT
                * stream(jobSeed, Figure.FREQUENCY, List.of(qubit)).nextGaussian();
        return 2 * Math.PI * severity * (lasting + passing);
    }

    /**
     * The standard deviation of a qubit's frequency from shot to shot, in radians a second and with a random sign. With the
     * reported dephasing, it brings a qubit that gets no echo down to 1/e at T2*.
     */
    double fluctuation(int qubit) {
        double t2 = drifted.qubit(qubit)
                .map(QubitFigures::t2)
                .filter(time -> time > 0)
                .orElse(Double.POSITIVE_INFINITY);
        double gain = MIN_ECHO_GAIN
                + (MAX_ECHO_GAIN - MIN_ECHO_GAIN)
                        * stream(seed, Figure.ECHO_GAIN, List.of(qubit)).nextDouble();
        return sign(Figure.FLUCTUATION_SIGN, List.of(qubit)) * severity * Math.sqrt(2 * gain * (gain - 1)) / t2;
    }

    /** A pair's static ZZ in radians a second. The sign that calibrations give is not to be trusted, so it is drawn. */
    double zz(int qubit, StaticCouplings.Coupling coupling) {
        List<Integer> pair = List.of(qubit, coupling.neighbour());
        double factor = coupling.reported()
                ? Math.max(1, severity)
                : severity
                        * StrictMath.exp(
                                ZZ_SPREAD * stream(seed, Figure.ZZ, pair).nextGaussian());
        return sign(Figure.ZZ_SIGN, pair) * factor * coupling.radiansPerSecond();
    }

    private double drift(Figure figure, List<Integer> qubits) {
        return Math.max(
                COHERENT_SHARE,
                StrictMath.exp(
                        severity * DRIFT * stream(jobSeed, figure, qubits).nextGaussian()));
    }

    private int sign(Figure figure, List<Integer> qubits) {
        return stream(seed, figure, qubits).nextBoolean() ? 1 : -1;
    }

    /** Random's algorithms are specified, so the figures are the same on every platform. A pair's order does not matter. */
    @SuppressWarnings("EnumOrdinal")
    private static Random stream(long key, Figure figure, List<Integer> qubits) {
        long site = (long) Collections.min(qubits) << Integer.SIZE | Collections.max(qubits);
        return new Random(mix(mix(key + figure.ordinal()) + site));
    }

    private static long mix(long word) {
        return new SplitMix64(word).next();
    }
}
