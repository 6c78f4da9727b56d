package org.phasewalk.stochastic.request;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Reads lists of probabilities. One that misses 1 by no more than its decimals, single precision or a cut-off tail
 * explain is rescaled, with a warning. */
final class ProbabilityReader {
    private static final double EXACT = 1e-9;
    private static final double MAX_ROUNDING = 0.025;

    /** Single precision leaves each of up to a thousand entries, and their sum, within this of the truth. */
    private static final double SINGLE_PRECISION = 1e-6;

    /** The most probability that a list may lack because the tail of a distribution was cut off. */
    private static final double MAX_TRUNCATION = 1e-4;

    private final List<String> warnings;
    private int rescaled;

    ProbabilityReader(List<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Reads a list of {@code length} probabilities. A refusal says that one is needed for {@code each}, such as
     * "value".
     */
    double[] read(RequestField field, int length, String each) {
        List<RequestField> entries = field.list();
        if (entries.size() != length) {
            throw field.refusal("has " + entries.size() + " entries but needs " + length + ", one for each " + each);
        }
        return normalised(
                entries.stream().mapToDouble(RequestField::probability).toArray(), field.path(), () -> "");
    }

    /** Checks the sum; {@code where} gives the circumstances for a message. */
    double[] normalised(double[] probabilities, String path, Supplier<String> where) {
        double sum = Arrays.stream(probabilities).sum();
        double miss = Math.abs(sum - 1);
        if (miss > EXACT) {
            if (!nearlySumToOne(probabilities)) {
                throw new InvalidRequestException(
                        path, "must sum to 1, but sum to " + Decimals.text(sum) + where.get());
            }
            if (rescaled++ == 0) {
                warnings.add(path + " sum to " + Decimals.text(sum) + where.get()
                        + "; they were taken to be rounded or cut short, and normalised to sum to 1");
            } else if (rescaled == 2) {
                warnings.add(
                        "further rounded probabilities were normalised likewise, from " + path + where.get() + " on");
            }
        }
        return sum == 1
                ? probabilities
                : Arrays.stream(probabilities)
                        .map(probability -> probability / sum)
                        .toArray();
    }

    /** Whether rounding or a cut-off tail can explain what the sum misses. */
    static boolean nearlySumToOne(double[] probabilities) {
        double shortfall = 1 - Arrays.stream(probabilities).sum();
        double rounding =
                Arrays.stream(probabilities).map(ProbabilityReader::rounding).sum();
        double cutOff =
                Arrays.stream(probabilities).map(ProbabilityReader::cutOff).sum();
        return Math.abs(shortfall) <= Math.max(SINGLE_PRECISION, Math.min(rounding, MAX_ROUNDING) - EXACT / 1000)
                || (shortfall > 0
                        && shortfall <= Math.max(MAX_TRUNCATION, Math.min(cutOff, MAX_ROUNDING) - EXACT / 1000));
    }

    /** The most that dropping its later decimals can have taken from a probability, if it has at least three left. */
    private static double cutOff(double probability) {
        double unit = 2 * rounding(probability);
        return unit < 0.005 ? unit : 0;
    }

    /**
     * The most that rounding can have changed a probability: half a unit in its last decimal place, counting at least
     * two places.
     */
    private static double rounding(double probability) {
        for (double power = 100; probability > 0 && power <= 1 / EXACT; power *= 10) {
            if (Math.abs(probability * power - Math.rint(probability * power)) < 1e-6) {
                return 0.5 / power;
            }
        }
        return 0;
    }
}
