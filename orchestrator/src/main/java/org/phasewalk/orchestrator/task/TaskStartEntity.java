package org.phasewalk.orchestrator.task;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** How often a campaign's task has started without ending. */
@Entity
@Table(name = "task_start")
class TaskStartEntity {
    @Id
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private UUID campaign;

    private int starts;

    protected TaskStartEntity() {}

    TaskStartEntity(UUID campaign, int starts) {
        this.campaign = campaign;
        this.starts = starts;
    }

    int starts() {
        return starts;
    }
}
