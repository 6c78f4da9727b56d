package org.phasewalk.orchestrator.config;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;

/** The settings under {@code phasewalk}. application.properties has their defaults, and docs/operations.md their use. */
@ConfigMapping(prefix = "phasewalk")
public interface OrchestratorConfig {
    /** The bearer tokens, as {@code NAME:ROLE:SECRET,…}. */
    Optional<String> tokens();

    int shotsPerExecution();

    int maxUnfinishedCampaigns();

    Window window();

    LostJobs lostJobs();

    /** The largest message that the Kafka cluster takes. */
    int maxMessageBytes();

    /** How many ordinary jobs of one campaign may be out at once. */
    interface Window {
        int simulator();

        int hardware();
    }

    /** How long a job may be silent before it is looked for in Kafka. */
    interface LostJobs {
        Duration simulatorGrace();

        Duration hardwareGrace();
    }
}
