package org.phasewalk.orchestrator.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.stochastic.planning.PlanSummary;

/** What a campaign asked for and was promised. It is kept apart from the campaign's row, which changes often. */
@Entity
@Immutable
@Table(name = "submission")
public class SubmissionEntity {
    @Id
    private UUID campaign;

    @ColumnTransformer(write = StoredJson.CAST)
    private String request;

    @ColumnTransformer(write = StoredJson.CAST)
    private String plan;

    private String software;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private @Nullable String idempotencyKey;

    private String digest;

    protected SubmissionEntity() {}

    SubmissionEntity(
            UUID campaign, JsonNode request, Object plan, String software, @Nullable String key, String digest) {
        this.campaign = campaign;
        this.request = StoredJson.text(request);
        this.plan = StoredJson.text(plan);
        this.software = software;
        this.idempotencyKey = key;
        this.digest = digest;
    }

    public UUID campaign() {
        return campaign;
    }

    /** A new copy of the request, with the backend and the seed that were used. */
    public ObjectNode request() {
        return StoredJson.read(request, ObjectNode.class);
    }

    public JsonNode plan() {
        return StoredJson.read(plan, JsonNode.class);
    }

    PlanSummary summary() {
        return StoredJson.read(plan, PlanSummary.class);
    }

    /** The version of Phasewalk that planned it. */
    public String software() {
        return software;
    }

    /** The digest of the request as it was sent, which tells a repeat from another use of the idempotency key. */
    public String digest() {
        return digest;
    }
}
