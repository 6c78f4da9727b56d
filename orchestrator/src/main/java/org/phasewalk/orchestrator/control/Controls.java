package org.phasewalk.orchestrator.control;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.function.Predicate;
import org.phasewalk.orchestrator.campaign.Actions;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignView;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.job.Dispatcher;
import org.phasewalk.stochastic.request.Budget;

/** A user's moves on a campaign. Each is recorded, and commits with the messages that carry it out. */
@Singleton
@Transactional
public class Controls {
    private final Campaigns campaigns;
    private final Dispatcher dispatcher;
    private final Actions actions;

    Controls(Campaigns campaigns, Dispatcher dispatcher, Actions actions) {
        this.campaigns = campaigns;
        this.dispatcher = dispatcher;
        this.actions = actions;
    }

    public CampaignView pause(String id, String actor) {
        return move(id, "pause", actor, Campaign::pause);
    }

    public CampaignView resume(String id, String actor) {
        return move(id, "resume", actor, Campaign::resume);
    }

    public CampaignView cancel(String id, String actor) {
        return move(id, "cancel", actor, Campaign::cancel);
    }

    /** Every unfinished job goes out as a new attempt that skips the executions already stored. */
    public CampaignView retry(String id, Budget raised, String actor) {
        return move(id, "retry", actor, campaign -> {
            campaign.retry(raised);
            dispatcher.withdraw(campaign);
            return true;
        });
    }

    private CampaignView move(String id, String action, String actor, Predicate<Campaign> changes) {
        Campaign campaign = campaigns.lock(campaigns.resolve(id)).orElseThrow();
        if (changes.test(campaign)) {
            actions.record(campaign.id(), action, actor);
            dispatcher.announce(campaign);
            dispatcher.release(campaign);
        }
        return campaign.view();
    }
}
