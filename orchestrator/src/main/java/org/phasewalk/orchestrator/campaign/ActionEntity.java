package org.phasewalk.orchestrator.campaign;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.phasewalk.schema.rest.ActionResponse;

/** Something that a user did to a campaign. */
@Entity
@Immutable
@Table(name = "campaign_action")
class ActionEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private UUID campaign;

    private String action;
    private String actor;
    private Instant takenAt;

    protected ActionEntity() {}

    ActionEntity(UUID campaign, String action, String actor) {
        this.campaign = campaign;
        this.action = action;
        this.actor = actor;
        takenAt = Instant.now();
    }

    ActionResponse toResponse() {
        return new ActionResponse(id, action, actor, takenAt);
    }
}
