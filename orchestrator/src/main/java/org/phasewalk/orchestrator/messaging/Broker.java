package org.phasewalk.orchestrator.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.phasewalk.schema.Topics;

/** Asks the Kafka cluster about topics and offsets. Every call fails within a few seconds when it is away. */
@Singleton
public class Broker {
    private static final int TIMEOUT_MILLIS = 3000;
    private static final Duration RETENTION = Duration.ofDays(30);

    private final Admin admin;
    private volatile boolean topicsExist;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> kafkaSettings) {
        Map<String, Object> settings = new HashMap<>(kafkaSettings);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        admin = Admin.create(settings);
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    void ensureTopicsOnce() {
        if (!topicsExist) {
            ensureTopics();
        }
    }

    /** Creates the topics that are missing, with the cluster's default replication. Existing ones are left alone. */
    public void ensureTopics() {
        Set<String> existing = await(admin.listTopics().names());
        List<NewTopic> missing = Topics.ALL.stream()
                .filter(name -> !existing.contains(name))
                .map(name -> new NewTopic(name, Optional.of(Topics.PARTITIONS), Optional.empty())
                        .configs(Map.of(
                                TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topics.MAX_MESSAGE_BYTES),
                                TopicConfig.RETENTION_MS_CONFIG, String.valueOf(RETENTION.toMillis()))))
                .toList();
        try {
            await(admin.createTopics(missing).all());
        } catch (KafkaException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
        topicsExist = true;
    }

    /** Where a topic ends now. */
    public Bookmark bookmark(String topic) {
        List<TopicPartition> partitions = await(
                        admin.describeTopics(List.of(topic)).allTopicNames())
                .values()
                .stream()
                .flatMap(description -> description.partitions().stream())
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        return new Bookmark(offsets(Set.copyOf(partitions), OffsetSpec.latest()));
    }

    /** Whether nothing before a bookmark still awaits a group: it has been consumed, has expired, or was wiped. */
    public boolean hasPassed(String group, Bookmark bookmark) {
        Set<TopicPartition> partitions = bookmark.ends().keySet();
        Map<TopicPartition, OffsetAndMetadata> committed =
                await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> starts = offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
        return bookmark.ends().entrySet().stream().allMatch(mark -> {
            OffsetAndMetadata consumed = committed.get(mark.getKey());
            return (consumed != null && consumed.offset() >= mark.getValue())
                    || starts.getOrDefault(mark.getKey(), 0L) >= mark.getValue()
                    || ends.getOrDefault(mark.getKey(), 0L) < mark.getValue();
        });
    }

    void ping() {
        await(admin.describeCluster().nodes());
    }

    private Map<TopicPartition, Long> offsets(Set<TopicPartition> partitions, OffsetSpec which) {
        var query = partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> which));
        return await(admin.listOffsets(query).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, answer -> answer.getValue().offset()));
    }

    private static <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } catch (ExecutionException e) {
            throw new KafkaException(e.getCause());
        }
    }

    /** The end offset of each partition of a topic at some moment. */
    public record Bookmark(Map<TopicPartition, Long> ends) {}
}
