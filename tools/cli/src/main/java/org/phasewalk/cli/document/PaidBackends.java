package org.phasewalk.cli.document;

import org.phasewalk.schema.rest.CampaignResponse;

/** Decides whether a backend costs money. */
public final class PaidBackends {
    private PaidBackends() {}

    public static boolean isPaid(CampaignResponse campaign) {
        return isPaid(campaign.backend());
    }

    /** Whatever is not known to be simulated may cost money. */
    public static boolean isPaid(String name) {
        return !name.equals("ideal") && !name.startsWith("sim:");
    }
}
