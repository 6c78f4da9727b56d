package org.phasewalk.simulator;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Gives every execution random numbers of its own, so that it comes out the same wherever and whenever it runs. */
public final class ExecutionStreams {
    private ExecutionStreams() {}

    /**
     * The stream of one execution. Its arguments are hashed one to one into the generator's state, so no two executions
     * start alike and neighbouring seeds, circuits and indices are unrelated.
     */
    public static UniformRandomProvider of(long seed, int circuit, int index) {
        long execution = (long) circuit << Integer.SIZE | Integer.toUnsignedLong(index);
        // Feistel rounds: each can be undone, and after them every word depends on every argument.
        long left = execution ^ mix(seed);
        long right = seed ^ mix(left);
        left ^= mix(right);
        right ^= mix(left);
        return new XoShiRo256PlusPlus(left, right, mix(left + right), mix(left - right));
    }

    private static long mix(long word) {
        return new SplitMix64(word).next();
    }
}
