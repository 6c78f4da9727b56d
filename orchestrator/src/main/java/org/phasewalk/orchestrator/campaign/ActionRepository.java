package org.phasewalk.orchestrator.campaign;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.phasewalk.schema.rest.ActionResponse;
import org.phasewalk.service.log.CampaignLogContext;

/** The record of who did what to each campaign. */
@Singleton
public class ActionRepository implements PanacheRepository<ActionEntity> {
    public void record(UUID campaign, String action, String actor) {
        persist(new ActionEntity(campaign, action, actor));
        CampaignLogContext.run(campaign, () -> Log.infof("%s by %s", action, actor));
    }

    /** A campaign's actions after the one with this id, oldest first. */
    public List<ActionResponse> after(UUID campaign, long id, int limit) {
        return find("campaign = ?1 and id > ?2 order by id", campaign, id).range(0, limit - 1).list().stream()
                .map(ActionEntity::toResponse)
                .toList();
    }
}
