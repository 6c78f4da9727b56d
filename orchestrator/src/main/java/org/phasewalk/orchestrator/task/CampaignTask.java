package org.phasewalk.orchestrator.task;

import java.util.function.Consumer;
import org.phasewalk.orchestrator.campaign.CampaignEntity;

/** Heavy work that a campaign's state calls for. {@link CampaignTaskRunner} runs every bean of this type. */
public interface CampaignTask {
    /** Whether the campaign waits for this task. At most one task may be due at a time. */
    boolean isDue(CampaignEntity campaign);

    /** Whether the work may need more heap than a small share of it. */
    boolean isLarge(CampaignEntity campaign);

    /**
     * Does the work in a read-only transaction, without the campaign's lock.
     *
     * @return what to store. It is applied under the lock, if the task is still due then, and must itself check that
     *     the campaign has not otherwise moved on.
     */
    Consumer<CampaignEntity> prepare(CampaignEntity seen);

    /** Fails a locked campaign because this task cannot be done. */
    void fail(CampaignEntity campaign, String cause);
}
