package org.phasewalk.orchestrator.database;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import java.sql.SQLException;
import java.util.Set;
import org.hibernate.TransactionException;

/** Tells a failure that waiting may cure from one that would only repeat. */
public final class Outage {
    /** SQLSTATE classes that blame the data: cardinality, a bad value, a violated constraint, a size limit. */
    private static final Set<String> BAD_DATA = Set.of("21", "22", "23", "54");

    private Outage() {}

    public static boolean explains(Throwable failure) {
        boolean transactionBroke = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                String state = sql.getSQLState();
                return state == null || state.length() < 2 || !BAD_DATA.contains(state.substring(0, 2));
            }
            transactionBroke |= cause instanceof RollbackException
                    || cause instanceof SystemException
                    || cause instanceof HeuristicMixedException
                    || cause instanceof HeuristicRollbackException
                    || cause instanceof TransactionException;
        }
        return transactionBroke;
    }
}
