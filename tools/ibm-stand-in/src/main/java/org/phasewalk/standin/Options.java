package org.phasewalk.standin;

import java.time.Duration;

/** How a stand-in behaves. Change the defaults before {@link StandIn#start}. */
public final class Options {
    int port;
    long seed;
    boolean identicalRepeats;
    Duration queueTime = Duration.ZERO;
    Duration listingLag = Duration.ofSeconds(2);
    Duration creationWindow = Duration.ofMinutes(1);
    Duration tokenLifetime = Duration.ofHours(1);
    Duration recalibrationInterval = Duration.ZERO;

    /** The port on 127.0.0.1. The default, 0, takes a free one. */
    public Options port(int number) {
        port = number;
        return this;
    }

    public Options seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Makes counts a function of the seed, the circuit's gates, its shots and the calibration alone, so that the order
     * and packing of jobs cannot change them. The device then does not drift between jobs. All executions of one circuit then have the same counts, which makes
     * error bars too narrow. Without this option, each execution has its own random stream.
     */
    public Options identicalRepeats() {
        identicalRepeats = true;
        return this;
    }

    /** The least time for which a job is queued. */
    public Options queueTime(Duration time) {
        queueTime = time;
        return this;
    }

    /** How long {@link Fault#LISTED_LATE} hides a job. */
    public Options listingLag(Duration lag) {
        listingLag = lag;
        return this;
    }

    /** The window of the rate limit: at most five jobs can be created within it. */
    public Options creationWindow(Duration window) {
        creationWindow = window;
        return this;
    }

    public Options tokenLifetime(Duration lifetime) {
        tokenLifetime = lifetime;
        return this;
    }

    /** How often every device drifts to a new calibration. The default, zero, is never. */
    public Options recalibrationInterval(Duration interval) {
        recalibrationInterval = interval;
        return this;
    }
}
