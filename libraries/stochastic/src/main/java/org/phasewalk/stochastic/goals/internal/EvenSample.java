package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Picks evenly spaced items of a list. */
public final class EvenSample {
    private EvenSample() {}

    /** At most {@code size} of the items, in their order. */
    public static <T> List<T> of(List<T> items, int size) {
        return items.size() <= size
                ? items
                : IntStream.range(0, size)
                        .mapToObj(index -> items.get((int) ((index + 0.5) * items.size() / size)))
                        .toList();
    }
}
