package org.phasewalk.simulator.kernel;

/** Bit arithmetic on the indices of a state. A bit is always given as a mask, never by its position. */
public final class BitMasks {
    private BitMasks() {}

    public static int union(int[] bits) {
        int union = 0;
        for (int bit : bits) {
            union |= bit;
        }
        return union;
    }

    /** The bits of a mask, lowest first. */
    public static int[] each(int mask) {
        int[] bits = new int[Integer.bitCount(mask)];
        for (int position = 0, rest = mask; rest != 0; position++, rest &= rest - 1) {
            bits[position] = Integer.lowestOneBit(rest);
        }
        return bits;
    }

    /** Moves the lowest bit of a value to {@code bits[0]}, the next to {@code bits[1]}, and so on. */
    public static int spread(int value, int[] bits) {
        int spread = 0;
        for (int position = 0; position < bits.length; position++) {
            spread |= -(value >> position & 1) & bits[position];
        }
        return spread;
    }

    /** The inverse of {@link #spread}. */
    public static int collect(int index, int[] bits) {
        int value = 0;
        for (int position = 0; position < bits.length; position++) {
            value |= (index & bits[position]) == 0 ? 0 : 1 << position;
        }
        return value;
    }

    /** Makes room for a zero at a bit, moving that bit and the higher ones up. */
    public static int insertZero(int index, int bit) {
        return index + (index & -bit);
    }
}
