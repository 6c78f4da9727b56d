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
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Refusal;

/** Finds campaigns, and locks them for change. */
@Singleton
public class Campaigns implements PanacheRepositoryBase<Campaign, UUID> {
    private static final String LOWEST = "00000000-0000-0000-0000-000000000000";
    private static final String HIGHEST = "ffffffff-ffff-ffff-ffff-ffffffffffff";
    private static final int SHORTEST_PREFIX = 4;

    private final Sql sql;
    private final Event<CampaignChanged> changed;

    Campaigns(Sql sql, Event<CampaignChanged> changed) {
        this.sql = sql;
        this.changed = changed;
    }

    /** The id of the one campaign whose id starts so. */
    public UUID resolve(String idOrPrefix) {
        String prefix = idOrPrefix.toLowerCase(Locale.ROOT);
        boolean wellFormed =
                prefix.length() <= LOWEST.length() && LOWEST.startsWith(prefix.replaceAll("[0-9a-f]", "0"));
        if (wellFormed && prefix.length() < SHORTEST_PREFIX) {
            throw Refusal.badInput("id", "give at least the first " + SHORTEST_PREFIX + " characters");
        }
        List<UUID> matches = !wellFormed
                ? List.of()
                : sql.list(
                        "select id from campaign where id between ?::uuid and ?::uuid order by id limit 2",
                        row -> row.uuid("id"),
                        prefix + LOWEST.substring(prefix.length()),
                        prefix + HIGHEST.substring(prefix.length()));
        if (matches.isEmpty()) {
            throw Refusal.notFound("there is no campaign '" + idOrPrefix + "'");
        }
        if (matches.size() > 1) {
            throw Refusal.badInput(
                    "id", "'" + idOrPrefix + "' starts both " + matches.get(0) + " and " + matches.get(1));
        }
        return matches.get(0);
    }

    public Campaign get(String idOrPrefix) {
        return findById(resolve(idOrPrefix));
    }

    /** Takes the campaign's lock until the transaction ends. Call it before reading the campaign in any other way. */
    public Optional<Campaign> lock(UUID id) {
        Optional<Campaign> campaign = findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        campaign.map(CampaignChanged::new).ifPresent(changed::fire);
        return campaign;
    }

    public Campaign create(Campaign.Terms terms) {
        Campaign campaign = new Campaign(terms);
        persist(campaign);
        return campaign;
    }

    public long unfinished() {
        return count("state in ?1", List.of(CampaignState.QUEUED, CampaignState.RUNNING, CampaignState.PAUSED));
    }

    /** The campaigns whose analysis is due. */
    public List<Campaign> measured() {
        return list("state in (QUEUED, RUNNING) and jobsDone = jobs order by position");
    }

    public Page<CampaignView> newestFirst(@Nullable CampaignState state, @Nullable String backend, Paging paging) {
        StringBuilder query = new StringBuilder("position < :after");
        Map<String, Object> parameters = new HashMap<>(Map.of("after", paging.afterOr(Long.MAX_VALUE)));
        if (state != null) {
            query.append(" and state = :state");
            parameters.put("state", state);
        }
        if (backend != null) {
            query.append(" and backend = :backend");
            parameters.put("backend", backend);
        }
        List<Campaign> found = find(query + " order by position desc", parameters)
                .range(0, paging.rowsToFetch() - 1)
                .list();
        return paging.page(found, Campaign::position).map(Campaign::view);
    }
}
