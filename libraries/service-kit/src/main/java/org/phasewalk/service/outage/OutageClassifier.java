package org.phasewalk.service.outage;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import java.sql.SQLException;
import java.util.Set;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/** Tells a failure that waiting may cure from one that would only repeat. */
@Singleton
public class OutageClassifier {
    /** The SQLSTATE classes that blame the data: cardinality, a bad value, a violated constraint, a size limit. */
    private static final Set<String> BAD_DATA = Set.of("21", "22", "23", "54");

    private final DatabaseProbe database;

    @Inject
    OutageClassifier(Instance<DatabaseProbe> databases) {
        this(databases.isResolvable() ? databases.get() : () -> true);
    }

    public OutageClassifier(DatabaseProbe database) {
        this.database = database;
    }

    /**
     * Whether PostgreSQL or Kafka is to blame for a failure. The exception alone cannot always say: a Quarkus start
     * that fails closes Hibernate under running consumers, and fires no {@code ShutdownEvent}. So the work is blamed
     * only if a trivial query succeeds. Ask this before giving up on any work for good.
     */
    public boolean isOutage(Throwable failure) {
        return indicatesOutage(failure) || !database.isReachable();
    }

    /** What the exception alone says, which is enough where being wrong loses nothing. */
    public static boolean indicatesOutage(Throwable failure) {
        boolean transactionBroke = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return BAD_DATA.stream().noneMatch(String.valueOf(sql.getSQLState())::startsWith);
            }
            if (cause instanceof KafkaException kafka) {
                return !isRefusalOfRecord(kafka);
            }
            transactionBroke |= isTransactionFailure(cause);
        }
        return transactionBroke;
    }

    /** Whether Kafka objects to the record itself. A missing topic or permission can be mended, so it is waited for. */
    private static boolean isRefusalOfRecord(@Nullable Throwable failure) {
        return failure instanceof RecordTooLargeException
                || failure instanceof RecordBatchTooLargeException
                || failure instanceof InvalidRecordException
                || (failure != null && isRefusalOfRecord(failure.getCause()));
    }

    private static boolean isTransactionFailure(Throwable failure) {
        return failure instanceof RollbackException
                || failure instanceof SystemException
                || failure instanceof HeuristicMixedException
                || failure instanceof HeuristicRollbackException
                // This class is named as text because the simulator worker has no Hibernate to load it from.
                || failure.getClass().getName().equals("org.hibernate.TransactionException");
    }
}
