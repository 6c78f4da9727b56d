package org.phasewalk.stochastic.amplitude.rounds;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The Grover powers that a round may use, each a circuit that is compiled in advance. Their oracle calls are 1, 3, 5,
 * 7, 9, 11, 13, 17, 23… and grow by about a quarter. Beyond 9 they are primes, so that no two powers have a turning
 * point at the same angle.
 */
public final class Ladder {
    private static final int[] CALLS = IntStream.iterate(
                    1, calls -> calls < 1 << 24, calls -> calls < 13 ? calls + 2 : primeAbove(calls + calls / 4))
            .toArray();

    private Ladder() {}

    private static int primeAbove(int number) {
        return BigInteger.valueOf(number).nextProbablePrime().intValueExact();
    }

    /** How often a shot of this rung uses the process circuit or its inverse. */
    public static int calls(int rung) {
        return CALLS[rung];
    }

    /** How often a shot of this rung applies the Grover operator. */
    public static int power(int rung) {
        return CALLS[rung] / 2;
    }

    /** The lowest rung at which each shot holds this much Fisher information. */
    static int reaching(double information) {
        int rung = 0;
        while (rung < CALLS.length - 1 && Math.pow(CALLS[rung], 2) < information) {
            rung++;
        }
        return rung;
    }
}
