package org.phasewalk.worker.ibmq.result;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;

/** What a provider job measured, with one entry for each execution in the order sent. */
public record ProviderResult(List<Entry> executions) {
    /**
     * The outcome of one execution.
     *
     * @param tiles the counts of each tile, which are empty if the execution did not run
     * @param startedAt when it ran, if the result says
     */
    public record Entry(List<Counts> tiles, @Nullable Instant startedAt) {}

    /** When the first execution ran, if the result says. */
    public Optional<Instant> startedAt() {
        return executions.stream()
                .flatMap(entry -> Stream.ofNullable(entry.startedAt()))
                .min(Comparator.naturalOrder());
    }
}
