package org.phasewalk.orchestrator.task;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Counts how often the orchestrator has died during a campaign's task. A crash is counted before the work and taken
 * back after it, so nobody has to notice the death.
 */
@Singleton
class TaskCrashCounter implements PanacheRepositoryBase<TaskStartEntity, UUID> {
    int crashes(UUID campaign) {
        return findByIdOptional(campaign).map(TaskStartEntity::starts).orElse(0);
    }

    /** Commits at once, whatever becomes of the caller's transaction. */
    void countInAdvance(UUID campaign) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (update("starts = starts + 1 where campaign = ?1", campaign) == 0) {
                persist(new TaskStartEntity(campaign, 1));
            }
        });
    }

    /** Says that the task has ended without a crash, in success or not. */
    void clear(UUID campaign) {
        delete("campaign", campaign);
    }
}
