package org.phasewalk.orchestrator.campaign;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.phasewalk.orchestrator.database.Sql;

/** Who did what to each campaign. */
@Singleton
public class Actions {
    /** Something a user did: submit, pause, resume, cancel, retry, replay or reanalyze. */
    public record Action(long id, String action, String by, Instant at) {}

    private final Sql sql;

    Actions(Sql sql) {
        this.sql = sql;
    }

    public void record(UUID campaign, String action, String actor) {
        sql.update(
                "insert into campaign_action (campaign, action, actor, taken_at) values (?, ?, ?, clock_timestamp())",
                campaign,
                action,
                actor);
        CampaignLog.during(campaign, () -> Log.infof("%s by %s", action, actor));
    }

    public List<Action> after(UUID campaign, long id, int limit) {
        return sql.list(
                "select * from campaign_action where campaign = ? and id > ? order by id limit ?",
                row -> new Action(
                        row.longInteger("id"), row.text("action"), row.text("actor"), row.instant("taken_at")),
                campaign,
                id,
                limit);
    }
}
