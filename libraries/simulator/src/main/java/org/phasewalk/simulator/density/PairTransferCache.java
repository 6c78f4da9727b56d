package org.phasewalk.simulator.density;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Caches the 16×16 Pauli transfer matrix of each run of consecutive gates and errors on a pair of wires. A long walk
 * repeats a few runs many times, and those share one matrix. A walk whose steps all differ would fill the heap with
 * them, so past a limit only the factors are kept.
 */
final class PairTransferCache {
    /** The most matrices that are cached. Each takes 2 kB. */
    static final int MAX_CACHED = 4096;

    /** One gate or error of a run. */
    interface Factor {
        void applyTo(double[] pair);
    }

    /** A one-wire channel on one wire of the pair: the stride is 4 for the first wire and 1 for the second. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by content.
    record OnWire(double[] transfer, int stride) implements Factor {
        @Override
        public void applyTo(double[] pair) {
            PauliTransferMatrices.apply(transfer, pair, pair.length, stride);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof OnWire that && stride == that.stride && Arrays.equals(transfer, that.transfer);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(transfer) + stride;
        }
    }

    record Cz() implements Factor {
        @Override
        public void applyTo(double[] pair) {
            PauliTransferMatrices.thenCz(pair);
        }
    }

    record ControlledPhase(double angle) implements Factor {
        @Override
        public void applyTo(double[] pair) {
            PauliTransferMatrices.thenControlledPhase(pair, angle);
        }
    }

    record Depolarising(double lambda) implements Factor {
        @Override
        public void applyTo(double[] pair) {
            PauliTransferMatrices.thenDepolarise(pair, lambda);
        }
    }

    private final Map<Factor, Factor> shared = new HashMap<>();
    private final Map<List<Factor>, Supplier<double[]>> kept = new HashMap<>();

    /** The product of factors, the first of which acts first. It is the same whether or not it is kept. */
    Supplier<double[]> of(List<Factor> run) {
        Supplier<double[]> known = kept.get(run);
        if (known != null) {
            return known;
        }
        List<Factor> factors = List.copyOf(run.stream()
                .map(factor -> shared.computeIfAbsent(factor, first -> first))
                .toList());
        if (kept.size() == MAX_CACHED) {
            return () -> multiply(factors);
        }
        double[] product = multiply(factors);
        return kept.computeIfAbsent(factors, unseen -> () -> product);
    }

    private static double[] multiply(List<Factor> factors) {
        double[] pair = PauliTransferMatrices.pairIdentity();
        factors.forEach(factor -> factor.applyTo(pair));
        return pair;
    }
}
