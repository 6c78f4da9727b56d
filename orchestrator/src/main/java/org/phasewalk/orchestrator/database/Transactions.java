package org.phasewalk.orchestrator.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;

/** Runs work that must be told apart, when it fails, from a failure of the database. */
@Singleton
public class Transactions {
    private final Sql sql;

    protected Transactions(Sql sql) {
        this.sql = sql;
    }

    public void run(Runnable work) {
        QuarkusTransaction.requiringNew().run(work);
    }

    /**
     * Whether a failure was the work's own. The exception alone cannot say: a start that fails, for one, closes
     * Hibernate under the consumers with no word of a shutdown. So a trivial query must also get through.
     */
    public boolean isFaultOfWork(RuntimeException failure) {
        if (Outage.explains(failure)) {
            return false;
        }
        try {
            run(() -> sql.each("select 1", row -> {}));
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
