package org.phasewalk.orchestrator.job;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.phasewalk.schema.JobReport;

/** What the provider has charged for each campaign. */
@Singleton
class ChargeRepository implements PanacheRepositoryBase<ChargeEntity, ChargeEntity.Key> {
    /** The caller must hold the campaign's lock. */
    void record(UUID campaign, JobReport.Charge charge) {
        var key = new ChargeEntity.Key(campaign, charge.providerJob());
        findByIdOptional(key)
                .ifPresentOrElse(
                        known -> known.raiseTo(charge.seconds()),
                        () -> persist(new ChargeEntity(key, charge.seconds())));
    }

    double totalSeconds(UUID campaign) {
        return find("select coalesce(sum(seconds), 0.0) from ChargeEntity where key.campaign = ?1", campaign)
                .project(Double.class)
                .singleResult();
    }
}
