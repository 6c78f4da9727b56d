package org.phasewalk.service.outage;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageClassifierTest {
    private final OutageClassifier withDatabaseUp = new OutageClassifier(() -> true);

    /** The codes are those of the appendix "PostgreSQL Error Codes". */
    @ParameterizedTest
    @CsvSource(textBlock = """
            08006, connection_failure,     true
            57P01, admin_shutdown,         true
            53100, disk_full,              true
            40P01, deadlock_detected,      true
                 , no pooled connection,   true
            22P05, untranslatable_character, false
            23503, foreign_key_violation,  false
            54000, program_limit_exceeded, false
            """)
    void aDatabaseErrorIsAnOutageUnlessItBlamesTheData(String state, String name, boolean outage) {
        var rolledBack = new RollbackException().initCause(new SQLException(name, state));

        assertThat(withDatabaseUp.isOutage(new IllegalStateException(rolledBack)))
                .isEqualTo(outage);
    }

    @Test
    void aKafkaErrorIsAnOutageUnlessItBlamesTheRecord() {
        assertThat(withDatabaseUp.isOutage(new KafkaException(new TimeoutException())))
                .isTrue();
        assertThat(withDatabaseUp.isOutage(new TopicAuthorizationException("denied")))
                .isTrue();
        assertThat(withDatabaseUp.isOutage(new KafkaException(new RecordTooLargeException())))
                .isFalse();
    }

    @Test
    void anyOtherFailureIsAnOutageOnlyWhileTheDatabaseIsAway() {
        var failure = new IllegalStateException("EntityManagerFactory is closed");

        assertThat(withDatabaseUp.isOutage(failure)).isFalse();
        assertThat(new OutageClassifier(() -> false).isOutage(failure)).isTrue();
    }
}
