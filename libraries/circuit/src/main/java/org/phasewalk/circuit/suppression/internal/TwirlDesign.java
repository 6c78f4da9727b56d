package org.phasewalk.circuit.suppression.internal;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Which Paulis each twirl applies. A twirl binds a few bits, as angles of 0 or π, and every bit of every gate's Paulis is the
 * XOR of a subset of them, called its form. So the number of parameters does not grow with the circuit, and a twirl's values
 * mean the same for any compilation.
 *
 * <p>Twirls come in blocks of eight, which run through every value of the first three bits. An error of one gate then cancels
 * within each block to first order, where independent twirls would leave 1/√8 of it. The other bits are drawn from the seed for
 * each block, so what blocks have left over is independent, and their spread measures it.
 */
public final class TwirlDesign {
    public static final int BLOCK = 8;
    public static final int PARAMETERS = 11;

    private static final int WITHIN_BLOCK = BLOCK - 1;
    private static final int ATTEMPTS = 16;

    /** The forms of a Pauli on one qubit. */
    record Pauli(int x, int z) {
        static final Pauli IDENTITY = new Pauli(0, 0);
    }

    /** The forms are the same in every campaign, so that compiling needs no seed. Random's sequence is specified. */
    private final Random forms = new Random(0x9E3779B97F4A7C15L);

    TwirlDesign() {}

    /** The values of the twirl parameters for the twirl of this number, counted from 0. */
    public static List<Double> values(long seed, int twirl) {
        long drawn = new SplittableRandom(new SplittableRandom(seed).nextLong() + twirl / BLOCK).nextLong();
        long bits = (drawn & ~WITHIN_BLOCK) | (twirl & WITHIN_BLOCK);
        return IntStream.range(0, PARAMETERS)
                .mapToObj(bit -> (bits >> bit & 1) * Math.PI)
                .toList();
    }

    /**
     * The Paulis before the next gate. Eight twirls can cancel only fourteen of the fifteen errors on two qubits, and the one
     * that is left flips both, which gates seldom do coherently.
     *
     * @param besideFirst the X forms that the first qubit's other neighbours have now. The ZZ between two qubits cancels within
     *     a block only if their X forms differ there
     */
    List<Pauli> next(Collection<Integer> besideFirst, Collection<Integer> besideSecond) {
        int firstX = form(List.of(0), besideFirst);
        int secondX = form(List.of(0, firstX), besideSecond);
        int firstZ = form(List.of(0, firstX, secondX, firstX ^ secondX), List.of());
        int dependent = firstZ ^ (forms.nextBoolean() ? firstX : 0) ^ (forms.nextBoolean() ? secondX : 0);
        int secondZ = (dependent & WITHIN_BLOCK) | (forms.nextInt(1 << PARAMETERS) & ~WITHIN_BLOCK);
        return List.of(new Pauli(firstX, firstZ), new Pauli(secondX, secondZ));
    }

    /** A form that differs within a block from all of one list and, if it soon finds one, from all of another. */
    private int form(Collection<Integer> forbidden, Collection<Integer> avoided) {
        for (int attempt = 0; ; attempt++) {
            int form = forms.nextInt(1 << PARAMETERS);
            if (differs(form, forbidden) && (attempt >= ATTEMPTS || differs(form, avoided))) {
                return form;
            }
        }
    }

    private static boolean differs(int form, Collection<Integer> others) {
        return others.stream().allMatch(other -> ((form ^ other) & WITHIN_BLOCK) != 0);
    }
}
