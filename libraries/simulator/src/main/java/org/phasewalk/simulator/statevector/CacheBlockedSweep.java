package org.phasewalk.simulator.statevector;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.phasewalk.simulator.kernel.BitMasks;
import org.phasewalk.simulator.program.BoundAngles;
import org.phasewalk.simulator.program.EngineStep;

/**
 * Applies many instructions while reading and writing the state only once. Each block is copied to a buffer that fits a
 * core's cache, has every instruction applied there, and is copied back. Blocks are independent, so the number of
 * threads changes no result.
 *
 * @param own the bits in which a block's indices differ
 * @param others the bits that tell the blocks apart; a block that has any further bit is all zeros, and is left out
 */
record CacheBlockedSweep(List<BlockPass> passes, int own, int others, int threads) implements EngineStep {
    @Override
    public void apply(double[] state, BoundAngles angles) {
        int[] sharedBits = BitMasks.each(others);
        int blocks = 1 << sharedBits.length;
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(threads, blocks)).parallel().forEach(thread -> {
            double[] buffer = new double[2 << Integer.bitCount(own)];
            for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                int shared = BitMasks.spread(block, sharedBits);
                copy(state, shared, buffer, true);
                for (BlockPass pass : passes) {
                    pass.apply(buffer, shared, angles);
                }
                copy(state, shared, buffer, false);
            }
        });
    }

    private void copy(double[] state, int shared, double[] buffer, boolean inwards) {
        int run = Integer.lowestOneBit(~own);
        // The bit that tells imaginary parts from real ones is the highest, in the state as in the buffer.
        int apart = (own & -run) | state.length / 2;
        for (int at = 0, subset = 0; at < buffer.length; at += run, subset = (subset - apart) & apart) {
            if (inwards) {
                System.arraycopy(state, shared | subset, buffer, at, run);
            } else {
                System.arraycopy(buffer, at, state, shared | subset, run);
            }
        }
    }
}
