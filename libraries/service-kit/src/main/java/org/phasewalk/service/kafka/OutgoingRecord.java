package org.phasewalk.service.kafka;

import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.MessageCodec;

/**
 * A record to publish.
 *
 * @param topic null for the topic that the service's outgoing channel is configured with
 */
@SuppressWarnings("ArrayRecordComponent") // The value is never changed, and records are never compared.
public record OutgoingRecord(
        @Nullable String topic, @Nullable String key, byte @Nullable [] value, Headers headers) {
    public OutgoingRecord(@Nullable String topic, @Nullable String key, byte @Nullable [] value) {
        this(topic, key, value, new RecordHeaders());
    }

    public static OutgoingRecord of(@Nullable String topic, org.phasewalk.schema.Message message) {
        return new OutgoingRecord(topic, message.key(), MessageCodec.write(message));
    }

    public int bytes() {
        return value == null ? 0 : value.length;
    }
}
