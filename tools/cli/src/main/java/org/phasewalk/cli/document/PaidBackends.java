package org.phasewalk.cli.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.CampaignResponse;

/** Decides from the server's {@code paid} field whether a backend costs money. In doubt, it does. */
public final class PaidBackends {
    private PaidBackends() {}

    public static boolean isPaid(CampaignResponse campaign) {
        return isPaid(campaign.paid(), campaign.backend());
    }

    /** A backend that is missing from the server's list counts as paid. */
    public static boolean isPaid(String backend, List<BackendResponse> listed) {
        return listed.stream().noneMatch(entry -> entry.name().equals(backend) && !isPaid(entry.paid(), backend));
    }

    /** Version 0.1.0 of the server sends no {@code paid}. Its only free backends are its two kinds of simulator. */
    private static boolean isPaid(@Nullable Boolean paid, String backend) {
        return paid != null ? paid : !(backend.equals("ideal") || backend.startsWith("sim:"));
    }
}
