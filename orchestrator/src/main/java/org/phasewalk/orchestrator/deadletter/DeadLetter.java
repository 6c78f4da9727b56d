package org.phasewalk.orchestrator.deadletter;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** A dead letter without its payload, which may be large. */
@Entity
class DeadLetter {
    @Id
    private long id;

    private @Nullable String topic;
    private @Nullable String key;
    private String reason;

    @Formula("octet_length(payload)")
    private int bytes;

    private Instant receivedAt;
    private @Nullable Instant resentAt;

    protected DeadLetter() {}

    void resent() {
        resentAt = Instant.now();
    }

    DeadLetterView view() {
        return new DeadLetterView(id, topic, key, reason, bytes, receivedAt, resentAt);
    }
}
