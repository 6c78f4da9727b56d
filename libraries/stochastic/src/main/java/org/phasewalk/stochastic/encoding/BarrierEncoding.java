package org.phasewalk.stochastic.encoding;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.stochastic.process.GbmBarrier;

/**
 * A walk beside a barrier. One qubit says that the level has not been touched, and is handed on to a fresh one after each step
 * that can touch it first. The last price is looked up from the counter, where that qubit lets the option live.
 */
final class BarrierEncoding {
    private BarrierEncoding() {}

    static void write(GbmBarrier process, ProcessCircuitBuilder builder) {
        CountedWalk walk = new CountedWalk(process.walk(), process.steps(), builder);
        List<Integer> untouched = List.of();
        Set<Integer> clear = Set.of(0);
        for (int taken = 1; taken <= process.steps(); taken++) {
            walk.advance(process.walk().chain().steps().get(taken - 1));
            int step = taken;
            Map<Boolean, List<Integer>> touching = clear.stream()
                    .flatMap(ups -> Stream.of(ups, ups + 1))
                    .distinct()
                    .sorted()
                    .collect(Collectors.partitioningBy(ups -> process.touches(step, ups)));
            untouched = without(touching.getOrDefault(true, List.of()), untouched, walk, builder);
            clear = Set.copyOf(touching.getOrDefault(false, List.of()));
        }
        int alive = builder.freshQubit();
        if (process.kind().knocksIn()) {
            builder.flip(builder.condition(), alive);
        }
        builder.flip(
                Stream.concat(builder.condition().stream(), untouched.stream()).toList(), alive);
        builder.where(alive, () -> walk.addByState(ups -> new double[] {process.lastPrice(ups)}));
        builder.shift(process.origin(), List.of(0.0));
    }

    /** A flag that is like the last, but 0 in some of the walk's states. A flag of no qubits is 1 everywhere. */
    private static List<Integer> without(
            List<Integer> states, List<Integer> flag, CountedWalk walk, ProcessCircuitBuilder builder) {
        if (states.isEmpty()) {
            return flag;
        }
        int next = builder.freshQubit();
        builder.flip(flag, next);
        long[] patterns = walk.patterns();
        for (int state : states) {
            List<Integer> zeros = IntStream.range(0, walk.qubits().size())
                    .filter(bit -> (patterns[state] >> bit & 1) == 0)
                    .mapToObj(walk.qubits()::get)
                    .toList();
            zeros.forEach(qubit -> builder.flip(List.of(), qubit));
            builder.flip(Stream.concat(flag.stream(), walk.qubits().stream()).toList(), next);
            zeros.forEach(qubit -> builder.flip(List.of(), qubit));
        }
        return List.of(next);
    }
}
