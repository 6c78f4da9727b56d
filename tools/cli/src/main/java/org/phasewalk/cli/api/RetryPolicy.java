package org.phasewalk.cli.api;

import java.time.Duration;

/**
 * How long a call is tried again before it is given up.
 *
 * @param outage for a server that has answered before, or is known to run
 * @param firstSubmission for a submission to a server that has not answered yet. Other calls fail at once there.
 */
public record RetryPolicy(Duration outage, Duration firstSubmission) {
    public static final RetryPolicy DEFAULT = new RetryPolicy(Duration.ofMinutes(5), Duration.ofSeconds(20));
}
