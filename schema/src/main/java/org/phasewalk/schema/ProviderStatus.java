package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a hardware worker finds of its provider's account. The latest one holds.
 *
 * @param validUntil by when another is due, if a worker still runs
 * @param problem why the worker cannot use the account; it then lists no devices
 * @param secondsLeft the QPU time left in the account's plan; null if it has no limit
 */
public record ProviderStatus(
        Instant reportedAt,
        Instant validUntil,
        @Nullable Problem problem,
        @Nullable Double secondsLeft,
        List<Reachable> devices)
        implements Message {
    @Override
    public String key() {
        return "ibm";
    }

    /** The first step that failed, of those that it takes to use an account. */
    public enum Step {
        @JsonProperty("connection")
        CONNECTION,
        @JsonProperty("key")
        KEY,
        @JsonProperty("instance")
        INSTANCE
    }

    /**
     * A step that failed.
     *
     * @param reason for users, and free of secrets
     */
    public record Problem(Step step, String reason) {}

    /**
     * A device that the account may use.
     *
     * @param outage the provider's word for why it runs no jobs now
     * @param extraSecondsPerShot by how much its latest charges exceeded the estimates
     */
    public record Reachable(String name, @Nullable String outage, int queueLength, double extraSecondsPerShot) {}
}
