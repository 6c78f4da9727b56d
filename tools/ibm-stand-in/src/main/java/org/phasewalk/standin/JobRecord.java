package org.phasewalk.standin;

import java.util.List;

/**
 * What became of a job at the stand-in.
 *
 * @param status {@code Queued}, {@code Running}, {@code Completed}, {@code Failed} or {@code Cancelled}
 * @param circuits the text of each circuit, in order
 * @param shotsRun the shots that it ran and has a result for
 * @param seconds the QPU seconds charged
 */
public record JobRecord(
        String id,
        String program,
        List<String> tags,
        int cost,
        String status,
        List<String> circuits,
        long shotsRun,
        double seconds) {}
