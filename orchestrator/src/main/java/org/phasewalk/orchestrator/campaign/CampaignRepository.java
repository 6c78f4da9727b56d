package org.phasewalk.orchestrator.campaign;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;
import org.phasewalk.schema.rest.Page;

/** Finds campaigns, and locks them for change. */
@Singleton
public class CampaignRepository implements PanacheRepositoryBase<CampaignEntity, UUID> {
    private static final String MIN_ID = "00000000-0000-0000-0000-000000000000";
    private static final String MAX_ID = "ffffffff-ffff-ffff-ffff-ffffffffffff";
    private static final int MIN_PREFIX_LENGTH = 4;

    private final Event<CampaignChanged> changed;

    CampaignRepository(Event<CampaignChanged> changed) {

        this.changed = changed;
    }

    /** The id of the one campaign whose id starts with this text. */
    public UUID resolve(String idOrPrefix) {
        String prefix = idOrPrefix.toLowerCase(Locale.ROOT);
        boolean wellFormed =
                prefix.length() <= MIN_ID.length() && MIN_ID.startsWith(prefix.replaceAll("[0-9a-f]", "0"));
        if (wellFormed && prefix.length() < MIN_PREFIX_LENGTH) {
            throw ApiException.badInput("id", "give at least the first " + MIN_PREFIX_LENGTH + " characters");
        }
        List<UUID> matches = !wellFormed
                ? List.of()
                : find(
                                "select id from CampaignEntity where id between ?1 and ?2 order by id",
                                UUID.fromString(prefix + MIN_ID.substring(prefix.length())),
                                UUID.fromString(prefix + MAX_ID.substring(prefix.length())))
                        .project(UUID.class)
                        .range(0, 1)
                        .list();
        if (matches.isEmpty()) {
            throw ApiException.notFound("there is no campaign '" + idOrPrefix + "'");
        }
        if (matches.size() > 1) {
            throw ApiException.badInput(
                    "id", "'" + idOrPrefix + "' starts both " + matches.get(0) + " and " + matches.get(1));
        }
        return matches.get(0);
    }

    public CampaignEntity get(String idOrPrefix) {
        return findById(resolve(idOrPrefix));
    }

    /** Takes the campaign's lock until the transaction ends. Call it before reading the campaign in any other way. */
    public Optional<CampaignEntity> lock(UUID id) {
        Optional<CampaignEntity> campaign = findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        campaign.map(CampaignChanged::new).ifPresent(changed::fire);
        return campaign;
    }

    public CampaignEntity create(CampaignEntity.Terms terms) {
        CampaignEntity campaign = new CampaignEntity(terms);
        persist(campaign);
        return campaign;
    }

    public long countReplays(UUID original) {
        return count("replayOf", original);
    }

    public long countActive() {
        return count("state in (QUEUED, RUNNING)");
    }

    public long countUnfinished() {
        return count("state in ?1", List.of(CampaignState.QUEUED, CampaignState.RUNNING, CampaignState.PAUSED));
    }

    /** The active campaigns that wait for their analysis, their next round or a check of their gates. */
    public List<CampaignEntity> awaitingTask() {
        return list(
                "state in (QUEUED, RUNNING) and (jobsDone = jobs or pendingCalibration is not null) order by position");
    }

    public Page<CampaignResponse> newestFirst(@Nullable CampaignState state, @Nullable String backend, Paging paging) {
        StringBuilder query = new StringBuilder("position < :after");
        Map<String, Object> parameters = new HashMap<>(Map.of("after", paging.afterOr(Long.MAX_VALUE)));
        if (state != null) {
            query.append(" and state = :state");
            parameters.put("state", state);
        }
        if (backend != null) {
            query.append(" and (backend = :backend or array_position(backends, :backend) > 0)");
            parameters.put("backend", backend);
        }
        List<CampaignEntity> found = find(query + " order by position desc", parameters)
                .range(0, paging.rowsToFetch() - 1)
                .list();
        return paging.page(found, CampaignEntity::position).map(CampaignEntity::toResponse);
    }
}
