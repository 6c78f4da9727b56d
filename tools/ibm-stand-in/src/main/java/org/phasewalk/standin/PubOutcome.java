package org.phasewalk.standin;

import java.time.Instant;
import java.util.BitSet;

/**
 * The shots of one PUB.
 *
 * @param shots those of each row; zero if the PUB did not run
 * @param bits of every shot of every row, one after the other, with each shot's bit 0 first
 */
record PubOutcome(int rows, boolean sweep, int shots, int width, BitSet bits, Instant start) {
    boolean isSet(int row, int shot, int bit) {
        return bits.get((row * shots + shot) * width + bit);
    }

    long totalShots() {
        return (long) rows * shots;
    }
}
