package org.phasewalk.orchestrator.messaging;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Message;
import org.phasewalk.schema.MessageCodec;

/** Messages that are published if and only if the transaction that adds them commits. */
@Singleton
public class Outbox {
    /** Locks the oldest rows, and returns as many of them as start within the first 8 MB. */
    private static final String CLAIM = """
            with claimed as (
                select id, octet_length(payload) as size from outbox where topic <> all(:skipped)
                order by id limit :limit for update skip locked),
            sized as (select id, sum(size) over (order by id) - size as before from claimed)
            select id, topic, key, payload from outbox
            where id = any(array(select id from sized where before < 8000000)) order by id""";

    /** The event that a transaction has added a message. */
    record MessageAdded() {}

    private final Session session;
    private final Event<MessageAdded> added;

    Outbox(Session session, Event<MessageAdded> added) {
        this.session = session;
        this.added = added;
    }

    public void add(String topic, Message message) {
        add(topic, message.key(), MessageCodec.write(message));
    }

    public void add(String topic, @Nullable String key, byte[] payload) {
        session.createNativeMutationQuery("insert into outbox (topic, key, payload) values (:topic, :key, :payload)")
                .setParameter("topic", topic)
                .setParameter("key", key, String.class)
                .setParameter("payload", payload)
                .executeUpdate();
        added.fire(new MessageAdded());
    }

    /** The time before which every committed message has left the outbox. */
    public Instant publishedUpTo() {
        return session.createNativeQuery("select coalesce(min(created_at), now()) from outbox", Instant.class)
                .getSingleResult();
    }

    public long count() {
        return session.createNativeQuery("select count(*) from outbox", Long.class)
                .getSingleResult();
    }

    /** The oldest messages of other topics than the skipped ones. No other relay sees them until the transaction ends. */
    List<OutboxMessage> claim(int limit, Set<String> skippedTopics) {
        return session.createNativeQuery(CLAIM, OutboxMessage.class)
                .setParameter("skipped", skippedTopics.toArray(String[]::new))
                .setParameter("limit", limit)
                .list();
    }

    void remove(List<Long> ids) {
        session.createNativeMutationQuery("delete from outbox where id = any(:ids)")
                .setParameter("ids", ids.toArray(Long[]::new))
                .executeUpdate();
    }
}
