package org.phasewalk.circuit.shots;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How often each outcome was read.
 *
 * @param byOutcome keyed by bit string with bit 0 rightmost, in order; outcomes never read are left out
 */
public record Counts(Map<String, Long> byOutcome) {
    public static final Counts NONE = new Counts(Map.of());

    public Counts {
        Map<String, Long> seen = new TreeMap<>();
        byOutcome.forEach((outcome, count) -> {
            if (count < 0) {
                throw new IllegalArgumentException("outcome " + outcome + " has a negative count");
            }
            if (count > 0) {
                seen.put(outcome, count);
            }
        });
        byOutcome = Collections.unmodifiableMap(seen);
    }

    public long of(String outcome) {
        return byOutcome.getOrDefault(outcome, 0L);
    }

    public long shots() {
        long shots = 0;
        for (long count : byOutcome.values()) {
            shots += count;
        }
        return shots;
    }

    public Counts merge(Counts other) {
        if (byOutcome.isEmpty()) {
            return other;
        }
        Map<String, Long> sum = new TreeMap<>(byOutcome);
        other.byOutcome.forEach((outcome, count) -> sum.merge(outcome, count, Math::addExact));
        return new Counts(sum);
    }
}
