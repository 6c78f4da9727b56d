package org.phasewalk.orchestrator.deadletter;

import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.ColumnText;
import org.phasewalk.schema.rest.DeadLetterResponse;

/** A stored dead letter. */
@Entity
@Table(name = "dead_letter")
public class DeadLetterEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    /** Where it was found, which is unique, so that one that is delivered twice is stored once. */
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String source;

    private @Nullable String topic;
    private @Nullable String key;
    private String reason;

    /** It may have 32 MB, so it is read only when asked for. */
    @Basic(fetch = FetchType.LAZY)
    @Column(updatable = false)
    private byte[] payload;

    @Formula("octet_length(payload)")
    private int bytes;

    private Instant receivedAt;
    private @Nullable Instant resentAt;

    protected DeadLetterEntity() {}

    DeadLetterEntity(String source, @Nullable String topic, @Nullable String key, String reason, byte[] payload) {
        this.source = source;
        this.topic = topic == null ? null : ColumnText.storable(topic);
        this.key = key == null ? null : ColumnText.storable(key);
        this.reason = ColumnText.storable(reason);
        this.payload = payload;
        receivedAt = Instant.now();
    }

    byte[] payload() {
        return payload;
    }

    void markResent() {
        resentAt = Instant.now();
    }

    DeadLetterResponse toResponse() {
        return new DeadLetterResponse(id, topic, key, reason, bytes, receivedAt, resentAt);
    }
}
