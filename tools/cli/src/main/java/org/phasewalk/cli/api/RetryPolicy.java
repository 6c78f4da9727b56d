package org.phasewalk.cli.api;

import java.time.Duration;

/**
 * How long a failed call is retried before the command gives up, and how long it pauses between attempts.
 *
 * @param outage the limit once the server has answered, or if it is known to run
 * @param firstSubmission the limit for a POST to a server that has not answered yet; a GET to one is not retried
 */
public record RetryPolicy(Duration outage, Duration firstSubmission) {
    public static final RetryPolicy DEFAULT = new RetryPolicy(Duration.ofMinutes(5), Duration.ofSeconds(20));

    private static final long MIN_PAUSE_MILLIS = 100;
    private static final long MAX_PAUSE_MILLIS = 2000;

    /** Doubles the last pause, which is 0 before the first retry, within the limits. */
    long nextPauseMillis(long lastMillis) {
        return Math.min(Math.max(MIN_PAUSE_MILLIS, 2 * lastMillis), MAX_PAUSE_MILLIS);
    }
}
