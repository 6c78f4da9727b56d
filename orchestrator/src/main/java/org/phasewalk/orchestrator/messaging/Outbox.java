package org.phasewalk.orchestrator.messaging;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.schema.Message;
import org.phasewalk.schema.MessageCodec;

/** Messages that are published if and only if the current transaction commits. */
@Singleton
public class Outbox {
    record Filled() {}

    private final Sql sql;
    private final Event<Filled> filled;

    Outbox(Sql sql, Event<Filled> filled) {
        this.sql = sql;
        this.filled = filled;
    }

    public void add(String topic, Message message) {
        add(topic, message.key(), MessageCodec.write(message));
    }

    public void add(String topic, @Nullable String key, byte[] payload) {
        sql.update("insert into outbox (topic, key, payload) values (?, ?, ?)", topic, key, payload);
        filled.fire(new Filled());
    }

    /** The time before which every committed message is in Kafka. */
    public Instant publishedUpTo() {
        return sql.one("select coalesce(min(created_at), now()) as time from outbox", row -> row.instant("time"));
    }
}
