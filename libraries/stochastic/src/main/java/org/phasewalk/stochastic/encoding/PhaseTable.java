package org.phasewalk.stochastic.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Adds to the sum a value that is looked up by the bits of some qubits. */
final class PhaseTable {
    private PhaseTable() {}

    /**
     * Takes the vector for each pattern that can occur, where bit k is the value of qubit k. It costs a controlled phase and a
     * CX for each parity that the value depends on, and leaves the qubits as they were.
     */
    static void add(ProcessCircuitBuilder builder, List<Integer> qubits, Map<Long, double[]> values) {
        builder.reserve(Math.pow(2, qubits.size()));
        double[][] spectra = new double[builder.dimensions()][];
        Arrays.setAll(spectra, axis -> spectrum(qubits.size(), values, axis));
        builder.shift(Arrays.stream(spectra)
                .mapToDouble(spectrum -> Arrays.stream(spectrum).sum())
                .toArray());
        addParities(builder, qubits, spectra, true);
    }

    private static double[] spectrum(int bits, Map<Long, double[]> values, int axis) {
        double[] table = new double[1 << bits];
        Arrays.fill(table, Double.NaN);
        values.forEach((pattern, value) -> table[pattern.intValue()] = value[axis]);
        double size = values.values().stream()
                .mapToDouble(value -> Math.abs(value[axis]))
                .max()
                .orElse(0);
        complete(table, 0, table.length);
        WalshTransform.transform(table);
        Arrays.setAll(table, subset -> Math.abs(table[subset]) <= 4 * Math.ulp(size) ? 0 : table[subset]);
        return table;
    }

    /**
     * Fills in the patterns that cannot occur, which hold NaN. A half of the table that has none that can is a copy of the other
     * half, so that a bit that tells no two patterns apart takes no gate, and no entry is larger than those that were given.
     */
    private static void complete(double[] table, int first, int length) {
        if (length == 1) {
            return;
        }
        int half = length / 2;
        boolean lowerKnown = Arrays.stream(table, first, first + half).anyMatch(Double::isFinite);
        boolean upperKnown = Arrays.stream(table, first + half, first + length).anyMatch(Double::isFinite);
        if (lowerKnown) {
            complete(table, first, half);
        }
        if (upperKnown) {
            complete(table, first + half, half);
        }
        if (lowerKnown != upperKnown) {
            System.arraycopy(table, lowerKnown ? first : first + half, table, lowerKnown ? first + half : first, half);
        }
    }

    /**
     * Adds what a function of the qubits has beyond its value where they are all 0.
     *
     * @param spectra for each axis, the function's Walsh transform
     * @param keep whether the qubits are read again, and so must be left as they were
     */
    static void addParities(ProcessCircuitBuilder builder, List<Integer> qubits, double[][] spectra, boolean keep) {
        for (int top = 0; top < qubits.size(); top++) {
            int applied = 0;
            for (int position = 0; position < 1 << top; position++) {
                int lower = WalshTransform.subset(position);
                int subset = 1 << top | lower;
                double[] vector = Arrays.stream(spectra)
                        .mapToDouble(spectrum -> -2 * spectrum[subset])
                        .toArray();
                if (Arrays.stream(vector).anyMatch(part -> part != 0)) {
                    WalshTransform.addParity(builder, qubits, applied ^ lower, qubits.get(top));
                    builder.shiftWhere(qubits.get(top), vector);
                    applied = lower;
                }
            }
            if (keep || top < qubits.size() - 1) {
                WalshTransform.addParity(builder, qubits, applied, qubits.get(top));
            }
        }
    }
}
