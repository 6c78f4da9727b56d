package org.phasewalk.circuit.device;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

/** Draws made-up figures. They are the same on every platform, so that a synthetic snapshot keeps its id. */
final class SyntheticFigureSampler {
    private static final MathContext FOUR_DIGITS = new MathContext(4);

    private final Random random;

    SyntheticFigureSampler(long seed) {
        // Random's first draws from neighbouring seeds are alike unless the seeds are spread out.
        random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    }

    /** A log-normal draw with this median, whose logarithm has the standard deviation {@code spread}. */
    double logNormal(double median, double spread) {
        return rounded(median * StrictMath.exp(spread * random.nextGaussian()));
    }

    static double rounded(double figure) {
        return new BigDecimal(figure).round(FOUR_DIGITS).doubleValue();
    }
}
