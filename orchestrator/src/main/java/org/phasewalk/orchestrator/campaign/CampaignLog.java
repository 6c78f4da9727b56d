package org.phasewalk.orchestrator.campaign;

import java.util.UUID;
import org.jboss.logging.MDC;

/** Puts a campaign's id on every line logged meanwhile. */
public final class CampaignLog {
    private static final String KEY = "campaign";

    private CampaignLog() {}

    public static void during(UUID campaign, Runnable work) {
        Object outer = MDC.put(KEY, campaign.toString());
        try {
            work.run();
        } finally {
            if (outer == null) {
                MDC.remove(KEY);
            } else {
                MDC.put(KEY, outer);
            }
        }
    }
}
