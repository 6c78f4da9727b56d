package org.phasewalk.orchestrator.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** What each campaign asked for and was promised. Kept apart from the campaign's row, which changes often. */
@Singleton
public class Submissions {
    /**
     * A stored submission.
     *
     * @param request with the backend and the seed that were used
     * @param software the version that planned it
     */
    public record Submission(ObjectNode request, JsonNode plan, String software) {}

    /** The campaign that an idempotency key made, and the digest of the request that came with it. */
    public record Keyed(UUID campaign, String digest) {}

    private final Sql sql;
    private final String software;

    Submissions(Sql sql, @ConfigProperty(name = "quarkus.application.version") String software) {
        this.sql = sql;
        this.software = software;
    }

    public void store(UUID campaign, JsonNode request, Object plan, @Nullable String key, String digest) {
        sql.update("""
                insert into submission (campaign, request, plan, software, idempotency_key, digest)
                values (?, ?::json, ?::json, ?, ?, ?)""", campaign, Json.text(request), Json.text(plan), software, key, digest);
    }

    public Submission of(UUID campaign) {
        return sql.one(
                "select request, plan, software from submission where campaign = ?",
                row -> new Submission(
                        row.json("request", ObjectNode.class), row.json("plan", JsonNode.class), row.text("software")),
                campaign);
    }

    public Request request(UUID campaign) {
        return RequestReader.read(of(campaign).request());
    }

    /** Looks a key up, and holds off anyone else with that key until the transaction ends. */
    public Optional<Keyed> claim(String key) {
        sql.each("select pg_advisory_xact_lock(1, hashtext(?))", row -> {}, key);
        return sql.first(
                "select campaign, digest from submission where idempotency_key = ?",
                row -> new Keyed(row.uuid("campaign"), row.text("digest")),
                key);
    }
}
