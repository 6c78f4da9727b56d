package org.phasewalk.orchestrator.database;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** PostgreSQL's advisory locks, for what has no row to lock. Each is held until the current transaction ends. */
@Singleton
public class AdvisoryLocks {
    // These are the first keys of the locks. Orchestrators of different releases may overlap, so they never change.
    private static final int IDEMPOTENCY_KEYS = 1;
    private static final int TASKS = 2;
    private static final int CALIBRATIONS = 3;

    private final Session session;

    AdvisoryLocks(Session session) {
        this.session = session;
    }

    /** Waits for any other submission with the same idempotency key. */
    public void lockIdempotencyKey(String key) {
        lock(IDEMPOTENCY_KEYS, key);
    }

    /** Waits for any other transaction that is storing the same calibration. */
    public void lockCalibration(String id) {
        lock(CALIBRATIONS, id);
    }

    private void lock(int kind, String name) {
        session.createNativeQuery("select 1 from pg_advisory_xact_lock(:kind, hashtext(:name))", Integer.class)
                .setParameter("kind", kind)
                .setParameter("name", name)
                .getSingleResult();
    }

    /** Returns false if another orchestrator is analysing or compiling this campaign. */
    public boolean tryLockTask(UUID campaign) {
        return session.createNativeQuery("select pg_try_advisory_xact_lock(:kind, :campaign)", Boolean.class)
                .setParameter("kind", TASKS)
                .setParameter("campaign", campaign.hashCode())
                .getSingleResult();
    }
}
