package org.phasewalk.stochastic.mitigation;

import java.util.List;
import org.phasewalk.stochastic.means.Reading;

/**
 * How a device in one state turns a true φ into readings: X + iY = (real + i·imaginary)·φ + (1 + i)·offset. The
 * complex gain holds both the loss of signal and a rotation of its phase.
 *
 * @param sources the readings from which the three figures were estimated
 */
public record Response(double real, double imaginary, double offset, List<Source> sources) {
    public static final Response PERFECT = new Response(1, 0, 0, List.of());

    /** A gain below this is too small to divide by, however many shots there are. */
    private static final double MIN_GAIN = 1e-3;
    /** Noise alone puts a gain this many standard deviations from zero twice in a thousand times. */
    private static final double SIGNIFICANT = 3.5;

    /** A reading, with the derivatives of the real gain, the imaginary gain and the offset with respect to it. */
    public record Source(Reading reading, double onReal, double onImaginary, double onOffset) {}

    /** The response that a calibration's reported chances of misreading imply. */
    public static Response reported(double readsOneForZero, double readsZeroForOne) {
        return new Response(1 - readsOneForZero - readsZeroForOne, 0, readsZeroForOne - readsOneForZero, List.of());
    }

    /** The response found by preparing the measured qubit in 0 and in 1. Undoing it inverts their confusion matrix. */
    public static Response readout(Reading zero, Reading one) {
        return from(List.of(new Source(zero, 0.5, 0, 0.5), new Source(one, -0.5, 0, 0.5)));
    }

    /**
     * The response found by running the experiment's own gates where φ is +1 and −1. The four circuits differ only in
     * one angle, so they share an offset.
     */
    public static Response reference(Reading plusX, Reading plusY, Reading minusX, Reading minusY) {
        return from(List.of(
                new Source(plusX, 0.5, 0, 0.25),
                new Source(plusY, 0, 0.5, 0.25),
                new Source(minusX, -0.5, 0, 0.25),
                new Source(minusY, 0, -0.5, 0.25)));
    }

    private static Response from(List<Source> sources) {
        double real = 0;
        double imaginary = 0;
        double offset = 0;
        for (Source source : sources) {
            real += source.onReal() * source.reading().mean();
            imaginary += source.onImaginary() * source.reading().mean();
            offset += source.onOffset() * source.reading().mean();
        }
        return new Response(real, imaginary, offset, sources);
    }

    /** The share of the signal that survives. */
    public double gain() {
        return Math.sqrt(real * real + imaginary * imaginary);
    }

    /** Whether the gain cannot be told from zero, so that dividing by it could give anything. */
    public boolean singular(double z) {
        return gain() < MIN_GAIN || gain() < Math.max(SIGNIFICANT, 1.5 * z) * gainDeviation();
    }

    /** How much an uncertain divisor widens an interval beyond its linear approximation (Fieller's 1/√(1 − g)). */
    double inflation(double z) {
        double relative = z * gainDeviation() / gain();
        return 1 / Math.sqrt(1 - relative * relative);
    }

    private double gainDeviation() {
        double variance = 0;
        for (Source source : sources) {
            double slope = (real * source.onReal() + imaginary * source.onImaginary()) / gain();
            variance += slope * slope * source.reading().variance();
        }
        return Math.sqrt(variance);
    }
}
