package org.phasewalk.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.kafka.fault.KafkaDeadLetterQueue;
import java.util.Objects;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/** The headers that say where a dead letter came from and why. They have the names that SmallRye gives them. */
public final class DeadLetterHeaders {
    public static final String TOPIC = KafkaDeadLetterQueue.DEAD_LETTER_TOPIC;
    public static final String REASON = KafkaDeadLetterQueue.DEAD_LETTER_REASON;

    /** A reason may quote a whole bad record, which must not make its dead letter too large. */
    private static final int MAX_LENGTH = 4000;

    private DeadLetterHeaders() {}

    /** The source record's own headers, and those that describe its failure. */
    static Headers of(IncomingKafkaRecordMetadata<?, ?> source, Throwable failure) {
        Headers headers = new RecordHeaders(source.getHeaders().toArray());
        put(headers, TOPIC, source.getTopic());
        put(headers, KafkaDeadLetterQueue.DEAD_LETTER_PARTITION, source.getPartition());
        put(headers, KafkaDeadLetterQueue.DEAD_LETTER_OFFSET, source.getOffset());
        put(headers, REASON, reason(failure));
        put(
                headers,
                KafkaDeadLetterQueue.DEAD_LETTER_EXCEPTION_CLASS_NAME,
                failure.getClass().getName());
        Throwable cause = failure.getCause();
        if (cause != null) {
            put(headers, KafkaDeadLetterQueue.DEAD_LETTER_CAUSE, reason(cause));
            put(
                    headers,
                    KafkaDeadLetterQueue.DEAD_LETTER_CAUSE_CLASS_NAME,
                    cause.getClass().getName());
        }
        return headers;
    }

    /** The least that a dead letter can say, for a record that is itself too large to be copied. */
    static Headers withoutValue(IncomingKafkaRecordMetadata<?, ?> source, Throwable failure, int bytes) {
        Headers headers = new RecordHeaders();
        put(headers, TOPIC, source.getTopic());
        put(headers, REASON, "its " + bytes + " bytes were too many to keep; " + reason(failure));
        return headers;
    }

    private static String reason(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static void put(Headers headers, String name, Object value) {
        String text = value.toString();
        headers.remove(name)
                .add(
                        name,
                        text.substring(0, Math.min(text.length(), MAX_LENGTH)).getBytes(UTF_8));
    }
}
