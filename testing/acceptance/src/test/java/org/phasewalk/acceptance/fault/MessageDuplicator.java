package org.phasewalk.acceptance.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Topics;

/** Publishes a share of all messages a second time, late and out of order. */
final class MessageDuplicator {
    private static final double SHARE = 0.3;
    private static final int HELD = 12;

    private final TopicClient topicClient;
    private final Random random;
    private final Set<Long> seen = new HashSet<>();
    private final List<ConsumerRecord<String, byte[]>> held = new ArrayList<>();
    private volatile int repeated;

    MessageDuplicator(TopicClient topicClient, long seed) {
        this.topicClient = topicClient;
        this.random = new Random(seed);
        topicClient.tap(
                List.of(Topics.SIMULATOR_JOBS, Topics.IBM_JOBS, Topics.CONTROLS, Topics.RESULTS, Topics.CALIBRATIONS),
                this::consider);
    }

    int repeated() {
        return repeated;
    }

    private void consider(ConsumerRecord<String, byte[]> record) {
        CRC32 content = new CRC32();
        content.update(record.value());
        if (seen.add(content.getValue()) && random.nextDouble() < SHARE) {
            held.add(record);
        }
        if (held.size() > HELD) {
            Collections.shuffle(held, random);
            ConsumerRecord<String, byte[]> late = held.remove(HELD);
            try {
                topicClient.publish(late.topic(), late.key(), late.value());
                repeated++;
            } catch (KafkaException brokerIsAway) {
                held.add(late);
            }
        }
    }
}
