package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A register that holds a whole number modulo a power of two, lowest bit first. It follows the value that each path
 * holds, and leaves out the gates that would change none.
 */
final class CounterRegister {
    private final ProcessCircuitBuilder builder;
    private final List<Integer> qubits;

    CounterRegister(ProcessCircuitBuilder builder, int bits) {
        this.builder = builder;
        qubits = IntStream.range(0, bits).mapToObj(bit -> builder.freshQubit()).toList();
    }

    List<Integer> qubits() {
        return qubits;
    }

    long reduced(long number) {
        return number & ((1L << qubits.size()) - 1);
    }

    /** Loads a number into the counter, which must still hold zero. */
    void load(long number) {
        for (int bit = 0; bit < qubits.size(); bit++) {
            if ((number >> bit & 1) == 1) {
                builder.flip(List.of(), qubits.get(bit));
            }
        }
    }

    /**
     * Adds a number where all the controls are 1, as sums and differences of powers of two (its non-adjacent form).
     *
     * @param values the counter on each path, which is brought up to date
     * @param active the paths on which the controls are 1
     */
    void add(long number, List<Integer> controls, long[] values, IntPredicate active) {
        int[] paths = IntStream.range(0, values.length).filter(active).toArray();
        long rest = reduced(number);
        for (int power = 0; power < qubits.size(); power++, rest >>= 1) {
            if ((rest & 1) == 1) {
                boolean subtract = (rest & 7) == 7 || ((rest & 3) == 3 && power + 2 == qubits.size());
                // A carry runs from the top bit down; the same gates in reverse subtract.
                for (int turn = power; turn < qubits.size(); turn++) {
                    carry(power, subtract ? turn : qubits.size() - 1 + power - turn, controls, values, paths);
                }
                rest += subtract ? 1 : -1;
            }
        }
    }

    /** Flips the target bit where the bits from {@code lowest} up to it are all 1. */
    private void carry(int lowest, int target, List<Integer> controls, long[] values, int[] paths) {
        long ones = (1L << target) - (1L << lowest);
        int[] flipped = Arrays.stream(paths)
                .filter(path -> (values[path] & ones) == ones)
                .toArray();
        if (flipped.length > 0) {
            List<Integer> all = new ArrayList<>(controls);
            all.addAll(qubits.subList(lowest, target));
            builder.flip(all, qubits.get(target));
            Arrays.stream(flipped).forEach(path -> values[path] ^= 1L << target);
        }
    }
}
