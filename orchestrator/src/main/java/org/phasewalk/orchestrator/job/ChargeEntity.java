package org.phasewalk.orchestrator.job;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;

/** The QPU seconds that the provider charged for one of its jobs. */
@Entity
@Table(name = "charge")
class ChargeEntity {
    @Embeddable
    record Key(UUID campaign, String providerJob) {}

    @EmbeddedId
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private Key key;

    private double seconds;

    protected ChargeEntity() {}

    ChargeEntity(Key key, double seconds) {
        this.key = key;
        this.seconds = seconds;
    }

    /** Reports may arrive in any order, and a charge only ever grows, so the largest one counts. */
    void raiseTo(double reported) {
        seconds = Math.max(seconds, reported);
    }
}
