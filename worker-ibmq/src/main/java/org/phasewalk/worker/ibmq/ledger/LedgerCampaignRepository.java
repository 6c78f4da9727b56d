package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;

/** Campaigns: what their owners intend, and when each needs its next turn. */
@Singleton
public class LedgerCampaignRepository {
    private final LedgerTransactions ledger;

    LedgerCampaignRepository(LedgerTransactions ledger) {
        this.ledger = ledger;
    }

    public LedgerCampaign get(UUID id) {
        return ledger.one(LedgerCampaign.class, """
                select id, revision, intent, budget_shots, budget_seconds, most_executions as max_executions, overruns, received_at,
                    case when revision <= failed_revision then failure end as failure,
                    case when held_until > now() then held_for end as held_for, now() as now
                from ibmq.campaign where id = ?""", id);
    }

    /** Records an intent unless one of its revision or a later one is known, and says which. It takes the lock. */
    public boolean recordIntent(Control control) {
        return ledger.update("""
                        insert into ibmq.campaign as c (id, revision, intent, due_at) values (?, ?, ?, now())
                        on conflict (id) do update
                        set revision = excluded.revision, intent = excluded.intent, due_at = now(), held_until = null,
                            broken_turns = 0
                        where c.revision < excluded.revision""", control.campaign(), control.revision(), control.intent()) == 1;
    }

    /** Notes a new job or attempt, and the budget that it brings. */
    public void received(Job job) {
        Job.Budget budget = job.budget() == null ? new Job.Budget(null, null) : job.budget();
        ledger.update(
                "update ibmq.campaign set received_at = now(), due_at = least(due_at, now()) where id = ?",
                job.campaign());
        ledger.update("""
                update ibmq.campaign set budget_revision = ?, budget_shots = ?, budget_seconds = ?
                where id = ? and (budget_revision is null or budget_revision < ?)""", job.revision(), budget.shots(), budget.seconds(), job.campaign(), job.revision());
    }

    public void fail(UUID id, String reason) {
        ledger.update("update ibmq.campaign set failed_revision = revision, failure = ? where id = ?", reason, id);
    }

    public void hold(UUID id, Duration time, String reason) {
        ledger.update(
                "update ibmq.campaign set held_until = now() + ? * interval '1 ms', held_for = ? where id = ?",
                time.toMillis(),
                reason,
                id);
    }

    /** Makes later provider jobs half as large as one of so many executions. */
    public void halveMaxExecutions(UUID id, int executions) {
        ledger.update(
                "update ibmq.campaign set most_executions = least(most_executions, ?) where id = ?",
                (executions + 1) / 2,
                id);
    }

    public void countOverrun(UUID id) {
        ledger.update("update ibmq.campaign set overruns = overruns + 1 where id = ?", id);
    }

    /** Some of those that need a turn, the longest waiting first. */
    public List<UUID> due() {
        return ledger.list(UUID.class, "select id from ibmq.campaign where due_at <= now() order by due_at limit 32");
    }

    /**
     * Begins a turn if one is still due, and gives the number of turns in a row before it that never ended. The
     * campaign goes to the back of the line first, so that one which crashes the worker blocks no other.
     */
    public Optional<Integer> beginTurn(UUID id) {
        return ledger.first(Integer.class, """
                update ibmq.campaign set broken_turns = broken_turns + 1, due_at = now()
                where id = ? and due_at <= now() returning broken_turns - 1""", id);
    }

    /** Sets the next turn, after a delay, or never if that is null. */
    public void endTurn(UUID id, @Nullable Duration delay) {
        ledger.update(
                "update ibmq.campaign set broken_turns = 0, due_at = now() + ?::bigint * interval '1 ms' where id = ?",
                delay == null ? null : delay.toMillis(),
                id);
    }
}
