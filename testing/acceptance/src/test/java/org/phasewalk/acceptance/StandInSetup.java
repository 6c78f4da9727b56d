package org.phasewalk.acceptance;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.phasewalk.standin.Options;
import org.phasewalk.standin.StandIn;

/** A stand-in for IBM, and a worker's settings for it, with minutes shortened to moments. */
public final class StandInSetup {
    public static final String BACKEND = "ibm:standin_bowtie";

    private StandInSetup() {}

    /** Its counts depend on the circuit alone, so that two runs can be compared. */
    public static StandIn standIn() {
        return StandIn.start(new Options().identicalRepeats().creationWindow(Duration.ofMillis(500)));
    }

    public static Map<String, String> workerSettings(StandIn standIn) {
        Map<String, String> settings = new HashMap<>(standIn.environment());
        settings.putAll(Map.of(
                "PHASEWALK_IBM_POLL_INTERVAL", "200ms",
                "PHASEWALK_IBM_GATHER_TIME", "100ms",
                "PHASEWALK_IBM_REQUEST_TIMEOUT", "10s",
                "PHASEWALK_IBM_LISTING_LAG", "2s",
                "PHASEWALK_IBM_RETRY_DELAY", "500ms",
                "PHASEWALK_IBM_CREATION_WINDOW", "600ms"));
        return settings;
    }
}
