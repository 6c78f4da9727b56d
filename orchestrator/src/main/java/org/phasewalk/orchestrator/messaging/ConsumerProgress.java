package org.phasewalk.orchestrator.messaging;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.phasewalk.service.kafka.KafkaAdmin;

/** Asks Kafka how far a consumer group has read. Every call fails within a few seconds while the cluster is away. */
@Singleton
public class ConsumerProgress {
    /** The end offset of each partition of a topic at some moment. */
    public record Bookmark(Map<TopicPartition, Long> ends) {}

    private final KafkaAdmin admin;

    ConsumerProgress(KafkaAdmin admin) {
        this.admin = admin;
    }

    /** Where a topic ends now. */
    public Bookmark bookmark(String topic) {
        Set<TopicPartition> partitions =
                admin.call(client -> client.describeTopics(List.of(topic)).allTopicNames()).values().stream()
                        .flatMap(description -> description.partitions().stream())
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .collect(Collectors.toSet());
        return new Bookmark(offsets(partitions, OffsetSpec.latest()));
    }

    /** Whether nothing before a bookmark still awaits a group: it has been consumed, has expired, or was wiped. */
    public boolean hasPassed(String group, Bookmark bookmark) {
        Set<TopicPartition> partitions = bookmark.ends().keySet();
        Map<TopicPartition, OffsetAndMetadata> committed =
                admin.call(client -> client.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> starts = offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
        return bookmark.ends().entrySet().stream().allMatch(mark -> {
            OffsetAndMetadata consumed = committed.get(mark.getKey());
            return (consumed != null && consumed.offset() >= mark.getValue())
                    || starts.getOrDefault(mark.getKey(), 0L) >= mark.getValue()
                    || ends.getOrDefault(mark.getKey(), 0L) < mark.getValue();
        });
    }

    private Map<TopicPartition, Long> offsets(Set<TopicPartition> partitions, OffsetSpec which) {
        var query = partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> which));
        return admin.call(client -> client.listOffsets(query).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, answer -> answer.getValue().offset()));
    }
}
