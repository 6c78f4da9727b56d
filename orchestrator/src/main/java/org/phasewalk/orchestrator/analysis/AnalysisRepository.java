package org.phasewalk.orchestrator.analysis;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Finds stored analyses. */
@Singleton
public class AnalysisRepository implements PanacheRepositoryBase<AnalysisEntity, AnalysisEntity.Key> {
    public List<AnalysisEntity> ofCampaign(UUID campaign) {
        return list("key.campaign = ?1 order by key.number", campaign);
    }

    /** The analyses of a campaign's replays, and of the campaign that it replays, if any. */
    public List<AnalysisEntity> ofRelatedCampaigns(UUID campaign) {
        return list("""
                select a from AnalysisEntity a join CampaignEntity c on c.id = a.key.campaign
                where c.replayOf = ?1 or c.id = (select r.replayOf from CampaignEntity r where r.id = ?1)
                order by c.position, a.key.number""", campaign);
    }
}
