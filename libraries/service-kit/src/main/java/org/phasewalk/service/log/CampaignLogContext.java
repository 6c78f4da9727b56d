package org.phasewalk.service.log;

import java.util.UUID;
import org.jboss.logging.MDC;

/** Puts a campaign's id on every line that this thread logs while it does some work. */
public final class CampaignLogContext {
    /** The key in the mapped diagnostic context that the log format shows. */
    public static final String KEY = "campaign";

    private CampaignLogContext() {}

    public static void run(UUID campaign, Runnable work) {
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
