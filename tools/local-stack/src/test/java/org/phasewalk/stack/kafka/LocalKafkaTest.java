package org.phasewalk.stack.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.schema.Topics;

class LocalKafkaTest {
    @TempDir
    static Path temporary;

    private static Path directory;
    private static LocalKafka kafka;

    @BeforeAll
    static void start() {
        directory = temporary.resolve("my data, and more");
        kafka = LocalKafka.startAuthenticated(directory);
    }

    @AfterAll
    static void stop() {
        kafka.close();
    }

    @Test
    void everyTopicExistsAndFlushesEachRecord() throws Exception {
        try (Admin admin = Admin.create(client())) {
            assertThat(admin.describeTopics(Topics.ALL).allTopicNames().get().values())
                    .hasSameSizeAs(Topics.ALL)
                    .allSatisfy(topic -> assertThat(topic.partitions()).hasSize(Topics.PARTITIONS));
            ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.RESULTS);
            Config config = admin.describeConfigs(List.of(topic)).all().get().get(topic);
            assertThat(config.get("flush.messages").value()).isEqualTo("1");
            assertThat(config.get("max.message.bytes").value()).isEqualTo("" + Topics.MAX_MESSAGE_BYTES);
        }
    }

    @Test
    void itRefusesAWrongPasswordAndKeepsTheRightOnePrivate() throws Exception {
        String password = Files.readString(directory.resolve("password")).strip();
        Map<String, Object> wrong = client();
        wrong.compute("sasl.jaas.config", (key, login) -> login.toString().replace(password, "wrong"));

        try (Admin admin = Admin.create(wrong)) {
            assertThatThrownBy(() -> admin.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
        for (String file : List.of("password", "broker.properties", "client.properties")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory.resolve(file))))
                    .isEqualTo("rw-------");
        }
        assertThat(ProcessHandle.of(kafka.pid())
                        .orElseThrow()
                        .info()
                        .commandLine()
                        .orElseThrow())
                .doesNotContain(password);
    }

    @Test
    void aRecordSurvivesSigkillAndNewPorts() throws Exception {
        try (var producer = new KafkaProducer<>(client(), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(Topics.RESULTS, "kept")).get();
        }
        ProcessHandle.of(kafka.pid()).orElseThrow().destroyForcibly();
        kafka.close();

        kafka = LocalKafka.startAuthenticated(directory);

        Map<String, Object> settings = client();
        settings.putAll(Map.of("group.id", "test", "auto.offset.reset", "earliest"));
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of(Topics.RESULTS));
            assertThat(consumer.poll(Duration.ofSeconds(60)))
                    .extracting(ConsumerRecord::value)
                    .containsExactly("kept");
        }
    }

    private static Map<String, Object> client() {
        return new HashMap<>(kafka.clientProperties());
    }
}
