package org.phasewalk.rig;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.phasewalk.schema.Topics;

/** Direct access to a cluster's topics, beside the services and outside their consumer groups. */
public final class TopicClient implements AutoCloseable {
    private final String servers;
    private final KafkaProducer<String, byte[]> producer;
    private final AtomicBoolean open = new AtomicBoolean(true);

    public TopicClient(Cluster cluster) {
        servers = cluster.kafka().bootstrapServers();
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", servers, "max.request.size", Topics.MAX_MESSAGE_BYTES, "linger.ms", 0),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    private Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", servers));
    }

    /** Adds topics that are made like Phasewalk's own. */
    public void createTopics(String... names) {
        try (Admin admin = admin()) {
            await(admin.createTopics(Stream.of(names)
                            .map(name -> new NewTopic(name, Topics.PARTITIONS, (short) 1)
                                    .configs(Map.of("max.message.bytes", String.valueOf(Topics.MAX_MESSAGE_BYTES))))
                            .toList())
                    .all());
        }
    }

    /** Sets a topic's {@code max.message.bytes}, and returns when the broker applies it. */
    public void limitMessages(String topic, int maxBytes) {
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        var limit = new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(maxBytes));
        try (Admin admin = admin()) {
            await(admin.incrementalAlterConfigs(
                            Map.of(resource, List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
                    .all());
            while (!await(admin.describeConfigs(List.of(resource)).all()).values().stream()
                    .allMatch(config ->
                            limit.value().equals(config.get(limit.name()).value()))) {
                Thread.onSpinWait();
            }
        }
    }

    /** Deletes topics with all that they hold. */
    public void deleteTopics(Collection<String> names) {
        try (Admin admin = admin()) {
            await(admin.deleteTopics(names).all());
        }
    }

    /** Returns when the broker has the record. */
    public void publish(String topic, String key, byte[] value) {
        await(producer.send(new ProducerRecord<>(topic, key, value)));
    }

    private static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } catch (ExecutionException e) {
            throw new KafkaException(e);
        }
    }

    /** Hands every record of these topics, from their beginning, to a listener on a thread of its own. */
    public void tap(Collection<String> topics, Consumer<ConsumerRecord<String, byte[]>> listener) {
        List<TopicPartition> partitions = topics.stream()
                .flatMap(topic ->
                        IntStream.range(0, Topics.PARTITIONS).mapToObj(number -> new TopicPartition(topic, number)))
                .toList();
        Thread reader = new Thread(() -> {
            try (KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                    Map.of("bootstrap.servers", servers, "auto.offset.reset", "earliest", "metadata.max.age.ms", 1000),
                    new StringDeserializer(),
                    new ByteArrayDeserializer())) {
                consumer.assign(partitions);
                while (open.get()) {
                    consumer.poll(Duration.ofMillis(200)).forEach(listener);
                }
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public void close() {
        open.set(false);
        producer.close(Duration.ZERO);
    }
}
