package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.result.ResultIterable;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** Transactions, locks and statements. A statement joins its thread's transaction, or else commits by itself. */
@Singleton
public class LedgerTransactions {
    /** The first key of this worker's advisory locks: "ibmq" in ASCII. */
    static final int LOCKS = 0x69626d71;

    /** The SQLSTATE classes of a bad value, a broken constraint and an exceeded limit. */
    private static final Set<String> FAULTS_OF_DATA = Set.of("22", "23", "54");

    private final Jdbi jdbi;

    LedgerTransactions(DataSource dataSource) {
        jdbi = Jdbi.create(dataSource).registerArrayType(Integer.class, "int4").registerArrayType(String.class, "text");
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    /** Whether waiting for the database may cure a failure. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return FAULTS_OF_DATA.stream().noneMatch(String.valueOf(sql.getSQLState())::startsWith);
            }
        }
        return failure instanceof ConnectionException;
    }

    public void run(Runnable work) {
        jdbi.useTransaction(handle -> work.run());
    }

    /** One transaction that holds a campaign's lock, as every change to its rows must. */
    public <T> T callLocked(UUID campaign, Supplier<T> work) {
        return jdbi.inTransaction(handle -> {
            first(UUID.class, "select id from ibmq.campaign where id = ? for no key update", campaign);
            return work.get();
        });
    }

    public void runLocked(UUID campaign, Runnable work) {
        callLocked(campaign, () -> {
            work.run();
            return true;
        });
    }

    /**
     * Does some work unless another worker is at the same subject, and says whether it did. The lock is held by a
     * connection of its own, so it ends with the process. It saves effort only: it is lost unnoticed when Postgres
     * restarts, and nothing may rely on it to be correct.
     */
    public boolean unlessTaken(String subject, Runnable work) {
        try (Handle holder = jdbi.open()) {
            holder.begin();
            try {
                holder.execute("set local idle_in_transaction_session_timeout = '30min'");
                boolean free = holder.select("select pg_try_advisory_xact_lock(?, ?)", LOCKS + 1, subject.hashCode())
                        .mapTo(Boolean.class)
                        .one();
                if (free) {
                    work.run();
                }
                return free;
            } finally {
                holder.rollback();
            }
        }
    }

    int update(String statement, @Nullable Object... arguments) {
        return jdbi.withHandle(handle -> handle.execute(statement, arguments));
    }

    <T> List<T> list(Class<T> type, String query, @Nullable Object... arguments) {
        return jdbi.withHandle(
                handle -> rows(handle.select(query, arguments), type).list());
    }

    <T> Optional<T> first(Class<T> type, String query, @Nullable Object... arguments) {
        return jdbi.withHandle(
                handle -> rows(handle.select(query, arguments), type).findFirst());
    }

    <T> T one(Class<T> type, String query, @Nullable Object... arguments) {
        return first(type, query, arguments).orElseThrow();
    }

    /** Streams the rows, so that memory does not grow with their number. */
    <T> void each(Class<T> type, Consumer<T> consumer, String query, @Nullable Object... arguments) {
        jdbi.useTransaction(handle ->
                rows(handle.select(query, arguments).setFetchSize(200), type).forEach(consumer));
    }

    private static <T> ResultIterable<T> rows(Query query, Class<T> type) {
        return type.isRecord() ? query.map(ConstructorMapper.of(type)) : query.mapTo(type);
    }
}
