package org.phasewalk.orchestrator.control;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.function.Predicate;
import org.phasewalk.orchestrator.campaign.ActionRepository;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.job.JobDispatcher;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.request.Budget;

/** Pauses, resumes, cancels and retries campaigns. Each action is recorded, and commits with the messages that carry it out. */
@Singleton
@Transactional
public class ControlService {
    private final CampaignRepository campaigns;
    private final JobDispatcher dispatcher;
    private final ActionRepository actions;

    ControlService(CampaignRepository campaigns, JobDispatcher dispatcher, ActionRepository actions) {
        this.campaigns = campaigns;
        this.dispatcher = dispatcher;
        this.actions = actions;
    }

    public CampaignResponse pause(String id, String actor) {
        return apply(id, "pause", actor, CampaignEntity::pause);
    }

    public CampaignResponse resume(String id, String actor) {
        return apply(id, "resume", actor, CampaignEntity::resume);
    }

    public CampaignResponse cancel(String id, String actor) {
        return apply(id, "cancel", actor, CampaignEntity::cancel);
    }

    /** Every unfinished job goes out as a new attempt that skips the executions already stored. */
    public CampaignResponse retry(String id, Budget raised, String actor) {
        return apply(id, "retry", actor, campaign -> {
            campaign.retry(raised);
            dispatcher.withdraw(campaign);
            return true;
        });
    }

    private CampaignResponse apply(String id, String action, String actor, Predicate<CampaignEntity> changes) {
        CampaignEntity campaign = campaigns.lock(campaigns.resolve(id)).orElseThrow();
        if (changes.test(campaign)) {
            actions.record(campaign.id(), action, actor);
            dispatcher.announce(campaign);
            dispatcher.release(campaign);
        }
        return campaign.toResponse();
    }
}
