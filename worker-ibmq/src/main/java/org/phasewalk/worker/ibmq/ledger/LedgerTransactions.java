package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Groups changes to the ledger into one transaction. The work must never wait for IBM or Kafka. */
@Singleton
@Transactional
public class LedgerTransactions {
    /** The SQLSTATE classes of a bad value, a broken constraint and an exceeded limit. */
    private static final Set<String> FAULTS_OF_DATA = Set.of("22", "23", "54");

    private final LedgerCampaignRepository campaigns;

    LedgerTransactions(LedgerCampaignRepository campaigns) {
        this.campaigns = campaigns;
    }

    /** Whether waiting for the database may cure a failure. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return FAULTS_OF_DATA.stream().noneMatch(String.valueOf(sql.getSQLState())::startsWith);
            }
        }
        return false;
    }

    public void run(Runnable work) {
        work.run();
    }

    /** One transaction that holds a campaign's lock, as every change to its rows must. */
    public <T> T callLocked(UUID campaign, Supplier<T> work) {
        campaigns.lock(campaign);
        return work.get();
    }

    public void runLocked(UUID campaign, Runnable work) {
        campaigns.lock(campaign);
        work.run();
    }
}
