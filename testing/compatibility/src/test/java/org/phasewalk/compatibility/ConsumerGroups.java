package org.phasewalk.compatibility;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.phasewalk.rig.Cluster;

/** What the broker knows about the services that read from it. */
final class ConsumerGroups implements AutoCloseable {
    private final Admin admin;

    ConsumerGroups(Cluster cluster) {
        admin = Admin.create(Map.of("bootstrap.servers", cluster.kafka().bootstrapServers()));
    }

    /** A line "GROUP reads TOPIC" for each topic that a live consumer is assigned. */
    Set<String> subscriptions() throws ExecutionException, InterruptedException {
        Set<String> lines = new TreeSet<>();
        for (ConsumerGroupDescription group : groups()) {
            assigned(group).forEach(partition -> lines.add(group.groupId() + " reads " + partition.topic()));
        }
        return lines;
    }

    /** Whether each of the topics has a live consumer. */
    boolean cover(List<String> topics) throws ExecutionException, InterruptedException {
        Set<String> unread = new TreeSet<>(topics);
        groups().forEach(group -> assigned(group).forEach(partition -> unread.remove(partition.topic())));
        return unread.isEmpty();
    }

    /** Whether every live consumer has committed the last record of each of its partitions. */
    boolean haveReadEverything() throws ExecutionException, InterruptedException {
        for (ConsumerGroupDescription group : groups()) {
            var committed = admin.listConsumerGroupOffsets(group.groupId())
                    .partitionsToOffsetAndMetadata()
                    .get();
            var ends = admin.listOffsets(assigned(group).stream()
                            .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())))
                    .all()
                    .get();
            for (var end : ends.entrySet()) {
                OffsetAndMetadata read = committed.get(end.getKey());
                if ((read == null ? 0 : read.offset()) < end.getValue().offset()) {
                    return false;
                }
            }
        }
        return true;
    }

    private Iterable<ConsumerGroupDescription> groups() throws ExecutionException, InterruptedException {
        var names = admin.listGroups().all().get().stream()
                .map(GroupListing::groupId)
                .toList();
        return admin.describeConsumerGroups(names).all().get().values();
    }

    private static Set<TopicPartition> assigned(ConsumerGroupDescription group) {
        return group.members().stream()
                .flatMap(member -> member.assignment().topicPartitions().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public void close() {
        admin.close();
    }
}
