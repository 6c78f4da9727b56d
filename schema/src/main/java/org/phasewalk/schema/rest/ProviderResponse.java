package org.phasewalk.schema.rest;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The IBM account, as a worker last found it.
 *
 * @param current false if no worker has reported for so long that none seems to run
 * @param problem why the worker cannot use the account
 * @param qpuSecondsLeft null if the account has no limit
 */
@Schema(name = "Provider")
public record ProviderResponse(
        Instant reportedAt,
        boolean current,
        @Nullable ProviderProblem problem,
        @Nullable Double qpuSecondsLeft,
        List<ProviderDevice> devices) {
    /**
     * The first step that failed.
     *
     * @param step {@code connection}, {@code key} or {@code instance}
     */
    public record ProviderProblem(String step, String reason) {}

    /**
     * A device that the account may use.
     *
     * @param outage IBM's word for why it runs no jobs now
     */
    public record ProviderDevice(String name, @Nullable String outage, int queueLength) {}
}
