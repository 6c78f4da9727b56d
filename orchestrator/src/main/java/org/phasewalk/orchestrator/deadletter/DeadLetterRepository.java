package org.phasewalk.orchestrator.deadletter;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.rest.DeadLetterResponse;
import org.phasewalk.schema.rest.Page;

/** The stored dead letters, which outlast the retention of their topic. */
@Singleton
public class DeadLetterRepository implements PanacheRepository<DeadLetterEntity> {
    /** Stores a dead letter, unless one from the same source is stored already. */
    void add(String source, @Nullable String topic, @Nullable String key, String reason, byte @Nullable [] payload) {
        if (count("source", source) == 0) {
            persist(new DeadLetterEntity(source, topic, key, reason, Objects.requireNonNullElse(payload, new byte[0])));
        }
    }

    DeadLetterEntity get(long id) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.notFound("there is no dead letter " + id));
    }

    Page<DeadLetterResponse> newestFirst(Paging paging) {
        List<DeadLetterResponse> found =
                find("id < ?1 order by id desc", paging.afterOr(Long.MAX_VALUE))
                        .range(0, paging.rowsToFetch() - 1)
                        .stream()
                        .map(DeadLetterEntity::toResponse)
                        .toList();
        return paging.page(found, DeadLetterResponse::id);
    }

    /** The newest dead letter that had this key on this topic. */
    public Optional<DeadLetterResponse> latest(String topic, String key) {
        return find("topic = ?1 and key = ?2 order by id desc", topic, key)
                .firstResultOptional()
                .map(DeadLetterEntity::toResponse);
    }

    public long countNotResent() {
        return count("resentAt is null");
    }
}
