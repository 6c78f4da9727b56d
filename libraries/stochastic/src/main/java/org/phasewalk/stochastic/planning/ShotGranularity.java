package org.phasewalk.stochastic.planning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;

/**
 * How a circuit's shots are divided into executions. A provider runs many executions in one go only if their shots are
 * equal.
 *
 * @param whole whether every circuit's shots must be whole executions
 */
record ShotGranularity(int shotsPerExecution, boolean whole) {
    /** Fewer shots than this say too little to be worth a circuit. */
    private static final int MIN_SHOTS = 32;

    private static final int EXECUTIONS_PER_CIRCUIT = 8;
    private static final int MIN_DIVIDED_SHOTS = 8;

    /**
     * For a request that gives its shots. Where executions must be whole, their size divides the shots if a divisor is
     * near the limit, and otherwise the shots are rounded up as little as possible.
     */
    static ShotGranularity forShots(long shots, int limit, boolean whole) {
        if (!whole) {
            return new ShotGranularity(limit, false);
        }
        long fewest = ceiling(shots, limit);
        long executions = LongStream.rangeClosed(fewest, Math.min(2 * fewest, fewest + limit))
                .filter(count -> shots % count == 0)
                .findFirst()
                .orElse(fewest);
        return new ShotGranularity((int) ceiling(shots, executions), true);
    }

    /**
     * For shots that the planner chooses. Executions are small enough that rounding each circuit up to whole ones
     * wastes little.
     */
    static ShotGranularity forMean(double meanShots, int limit, boolean whole) {
        long size =
                whole ? Long.highestOneBit(Math.max(MIN_SHOTS, (long) (meanShots / EXECUTIONS_PER_CIRCUIT))) : limit;
        return new ShotGranularity((int) Math.min(limit, size), whole);
    }

    /**
     * As {@link #forShots}, where the shots are dealt out to so many twirls or paths, each of which needs an execution.
     * A count of executions that makes whole blocks of twirls is preferred, then any that divides the shots.
     */
    static ShotGranularity forDividedShots(long shots, int parts, int limit, boolean whole) {
        if (!whole || shots <= parts) {
            return new ShotGranularity(whole ? 1 : limit, whole);
        }
        long fewest = Math.max(parts, ceiling(shots, limit));
        long[] divisors = LongStream.rangeClosed(fewest, Math.min(2 * fewest, fewest + limit))
                .filter(count -> shots % count == 0)
                .toArray();
        long executions = LongStream.concat(
                        Arrays.stream(divisors).filter(count -> count % TwirlDesign.BLOCK == 0),
                        Arrays.stream(divisors))
                .findFirst()
                .orElse(fewest);
        return new ShotGranularity((int) ceiling(shots, executions), true);
    }

    /** As {@link #forMean}, where a circuit's shots are dealt out to so many twirls or paths. */
    static ShotGranularity forDividedMean(double meanShots, int parts, int limit, boolean whole) {
        long size = whole ? Math.max(MIN_DIVIDED_SHOTS, (long) Math.ceil(meanShots / parts)) : limit;
        return new ShotGranularity((int) Math.min(limit, size), whole);
    }

    /** The shots to run for a need that the planner worked out. */
    long atLeast(double needed) {
        return rounded(Math.max(MIN_SHOTS, (long) Math.ceil(needed)));
    }

    long rounded(long shots) {
        return whole ? executions(shots) * shotsPerExecution : shots;
    }

    /** Tells the user if the shots that a request gives each circuit had to be raised. */
    List<String> roundingWarnings(long asked) {
        return rounded(asked) == asked
                ? List.of()
                : List.of("shots: raised to %d a circuit, which the device can run as equal executions."
                        .formatted(rounded(asked)));
    }

    long executions(long shots) {
        return ceiling(shots, shotsPerExecution);
    }

    static long ceiling(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
