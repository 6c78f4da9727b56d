package org.phasewalk.worker.ibmq.ledger;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/**
 * Advisory locks that keep two workers from doing the same work at once. All of a worker's locks share one connection,
 * outside any transaction, so they end with the process and cost no more however many are held and for how long.
 *
 * <p>They only save effort. They are lost unnoticed with their connection, so nothing may rely on them to be correct.
 * What keeps an execution from being paid for twice is the lock on its campaign's row.
 */
@Singleton
public class WorkerLockRepository {
    /** An advisory lock has two keys. This is the first of all these locks, and the second is the subject's hash. */
    private static final int KEY = ProviderJobRepository.CREATIONS_LOCK + 1;

    private record Holder(Connection connection, StatelessSession session) {}

    private final DataSource dataSource;
    private final SessionFactory sessions;
    /** Postgres grants a connection a lock that it has already, so this keeps the worker's own threads apart. */
    private final Set<String> held = new HashSet<>();

    private @Nullable Holder holder;

    WorkerLockRepository(DataSource dataSource, SessionFactory sessions) {
        this.dataSource = dataSource;
        this.sessions = sessions;
    }

    /** Does some work unless its subject is locked, and says whether it did. */
    public boolean runUnlessLocked(String subject, Runnable work) {
        if (!tryLock(subject)) {
            return false;
        }
        try {
            work.run();
            return true;
        } finally {
            unlock(subject);
        }
    }

    /** Takes a subject's lock if it is free, and says whether it was. Call it outside any transaction. */
    public synchronized boolean tryLock(String subject) {
        if (held.contains(subject)) {
            return false;
        }
        // The timeout frees the locks of a worker that has frozen, or has been cut off from the database.
        boolean free = select(
                "select pg_try_advisory_lock(?1, ?2) from set_config('idle_session_timeout', '30min', false)", subject);
        if (free) {
            held.add(subject);
        }
        returnConnectionIfUnused();
        return free;
    }

    /** Never fails: a connection that cannot unlock is given up, which frees its locks too. */
    public synchronized void unlock(String subject) {
        held.remove(subject);
        try {
            if (holder != null) {
                select("select pg_advisory_unlock(?1, ?2)", subject);
            }
            returnConnectionIfUnused();
        } catch (RuntimeException e) {
            Log.debugf("The worker's locks ended with their connection: %s", e);
        }
    }

    private boolean select(String query, String subject) {
        if (holder == null) {
            holder = connect();
        }
        try {
            return holder.session()
                    .createNativeQuery(query, Boolean.class)
                    .setParameter(1, KEY)
                    .setParameter(2, subject.hashCode())
                    .getSingleResult();
        } catch (RuntimeException e) {
            disconnect();
            throw e;
        }
    }

    private Holder connect() {
        try {
            Connection connection = dataSource.getConnection();
            return new Holder(connection, sessions.openStatelessSession(connection));
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    private void returnConnectionIfUnused() {
        if (holder != null && held.isEmpty()) {
            disconnect();
        }
    }

    /** Returns the connection to the pool with no lock and its usual timeout, or else with its socket closed. */
    private void disconnect() {
        Holder closing = requireNonNull(holder);
        holder = null;
        try (Connection connection = closing.connection();
                StatelessSession session = closing.session()) {
            try {
                // A null value restores the setting's default.
                session.createNativeQuery(
                                "select set_config('idle_session_timeout', null, false) from pg_advisory_unlock_all()",
                                String.class)
                        .getSingleResult();
            } catch (RuntimeException e) {
                // Aborting the pool's wrapper would leave the socket open and cost the pool a connection for good.
                connection.unwrap(Connection.class).abort(Runnable::run);
            }
        } catch (SQLException e) {
            Log.debugf("The connection of the worker's locks was closed already: %s", e);
        }
    }
}
