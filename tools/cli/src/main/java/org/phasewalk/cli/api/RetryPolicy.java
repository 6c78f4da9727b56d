package org.phasewalk.cli.api;

import java.time.Duration;

/**
 * How long a failed call is retried before the command gives up.
 *
 * @param outage the limit once the server has answered, or if it is known to run
 * @param firstSubmission the limit for a POST to a server that has not answered yet; a GET to one is not retried
 */
public record RetryPolicy(Duration outage, Duration firstSubmission) {
    public static final RetryPolicy DEFAULT = new RetryPolicy(Duration.ofMinutes(5), Duration.ofSeconds(20));
}
