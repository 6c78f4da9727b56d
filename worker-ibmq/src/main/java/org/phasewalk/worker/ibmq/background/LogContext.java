package org.phasewalk.worker.ibmq.background;

import java.util.UUID;
import org.jboss.logging.MDC;

/** Names a campaign on every line that this thread logs meanwhile. */
public final class LogContext {
    private LogContext() {}

    public static void about(UUID campaign, Runnable work) {
        MDC.put("campaign", campaign.toString());
        try {
            work.run();
        } finally {
            MDC.remove("campaign");
        }
    }
}
