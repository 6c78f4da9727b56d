package org.phasewalk.orchestrator.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.AdvisoryLocks;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Stores and finds each campaign's request and plan. */
@Singleton
public class SubmissionRepository implements PanacheRepositoryBase<SubmissionEntity, UUID> {
    private final AdvisoryLocks locks;
    private final String software;

    SubmissionRepository(AdvisoryLocks locks, @ConfigProperty(name = "quarkus.application.version") String software) {
        this.locks = locks;
        this.software = software;
    }

    public void store(UUID campaign, JsonNode request, Object plan, @Nullable String key, String digest) {
        persist(new SubmissionEntity(campaign, request, plan, software, key, digest));
    }

    public Request request(UUID campaign) {
        return RequestReader.read(findById(campaign).request());
    }

    public PlanSummary plan(UUID campaign) {
        return findById(campaign).summary();
    }

    /** Looks an idempotency key up, and holds off anyone else with that key until the transaction ends. */
    public Optional<SubmissionEntity> claim(String key) {
        locks.lockIdempotencyKey(key);
        return find("idempotencyKey", key).firstResultOptional();
    }
}
