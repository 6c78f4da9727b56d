package org.phasewalk.standin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a job at the stand-in.
 *
 * @param status {@code Queued}, {@code Running}, {@code Completed}, {@code Failed} or {@code Cancelled}
 * @param circuits the text of each PUB, in order
 * @param executions one for each row of a sweep, and one for any other PUB
 * @param shotsRun the shots that it ran and has a result for
 * @param seconds the QPU seconds charged
 */
public record JobRecord(
        String id,
        String device,
        String program,
        List<String> tags,
        int cost,
        String status,
        List<String> circuits,
        int executions,
        long shotsRun,
        double seconds,
        @Nullable String batch) {}
