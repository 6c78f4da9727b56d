package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The database's clock, which is the only one that all workers share. */
@Singleton
@Transactional
class LedgerClock {
    /** HQL for the time at which a statement runs. HQL's own {@code instant} is when its transaction began. */
    static final String STATEMENT_TIME = "function('clock_timestamp' as Instant)";

    private final EntityManager entities;

    LedgerClock(EntityManager entities) {
        this.entities = entities;
    }

    /** When this transaction began. */
    Instant transactionTime() {
        return entities.createQuery("select instant", Instant.class).getSingleResult();
    }

    /** The time now, which is later than {@link #transactionTime} by any wait for a lock. */
    Instant statementTime() {
        return entities.createQuery("select " + STATEMENT_TIME, Instant.class).getSingleResult();
    }

    /** The time so long after this transaction began, or null for a null delay. */
    @Nullable
    Instant after(@Nullable Duration delay) {
        return delay == null ? null : transactionTime().plus(delay);
    }
}
