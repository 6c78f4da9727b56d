package org.phasewalk.worker.sim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.sim.SampleJobs.binding;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.stack.kafka.LocalKafka;

@QuarkusTest
@WithTestResource(KafkaTestResource.class)
class WorkerTest {
    private static final TopicPartition JOBS = new TopicPartition(Topics.SIMULATOR_JOBS, 0);
    private static final String SLOW = SampleJobs.QASM.replace("turn", "slow");

    private final List<ConsumerRecord<String, byte[]>> seen = new ArrayList<>();
    private final CompletableFuture<Void> slowJobStarted = new CompletableFuture<>();
    private final CompletableFuture<Void> slowJobMayEnd = new CompletableFuture<>();
    private KafkaProducer<String, byte[]> producer;
    private KafkaConsumer<String, byte[]> consumer;

    LocalKafka kafka;

    @Inject
    MeterRegistry metrics;

    @TestHTTPResource
    URI worker;

    @BeforeEach
    void connect() {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                kafka.bootstrapServers(),
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                50);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(Stream.of(Topics.RESULTS, Topics.DEAD_LETTERS)
                .flatMap(topic ->
                        IntStream.range(0, Topics.PARTITIONS).mapToObj(number -> new TopicPartition(topic, number)))
                .toList());
        QuarkusMock.installMockForType(
                new PreparedCircuitCache() {
                    @Override
                    List<PreparedCircuit> get(String qasm, Job job) {
                        if (qasm.equals(SLOW)) {
                            slowJobStarted.complete(null);
                            slowJobMayEnd.join();
                        }
                        return super.get(qasm, job);
                    }
                },
                PreparedCircuitCache.class);
    }

    @AfterEach
    void disconnect() {
        slowJobMayEnd.complete(null);
        producer.close();
        consumer.close();
    }

    @Test
    void aJobIsAnsweredWithItsCountsAndShowsInTheMetrics() throws Exception {
        Job job = SampleJobs.of(binding(0, Math.PI, 20_001));
        send(job);

        JobReport report = reportOn(job);

        assertThat(report.status()).isEqualTo(JobReport.Status.COMPLETED);
        assertThat(report.circuits().get(0).counts()).isEqualTo(Map.of("1", 20_001L));
        assertThat(get("/q/metrics").body())
                .contains("phasewalk_shots_simulated_total", "phasewalk_retries_total", "phasewalk_jobs_running");
    }

    @Test
    void unreadableRecordsGoToTheDeadLettersUnchangedAndStopNothing() throws Exception {
        send("garbled", "{\"version\": 1,".getBytes(UTF_8));
        send("empty", null);
        Job job = SampleJobs.of(binding(0, 1, 10));
        long last = send(job);

        ConsumerRecord<String, byte[]> letter = await(record -> "garbled".equals(record.key()));

        assertThat(letter.topic()).isEqualTo(Topics.DEAD_LETTERS);
        assertThat(letter.value()).asString(UTF_8).isEqualTo("{\"version\": 1,");
        assertThat(letter.headers().lastHeader("dead-letter-topic").value())
                .asString(UTF_8)
                .isEqualTo(Topics.SIMULATOR_JOBS);
        assertThat(letter.headers().lastHeader("dead-letter-reason").value())
                .asString(UTF_8)
                .contains("not a Job");
        assertThat(await(record -> "empty".equals(record.key())).topic()).isEqualTo(Topics.DEAD_LETTERS);
        assertThat(reportOn(job).status()).isEqualTo(JobReport.Status.COMPLETED);
        patiently().until(() -> committed() > last);
    }

    @Test
    void aReportTooLargeForKafkaFailsItsJob() throws Exception {
        Job job = SampleJobs.of(binding(0, 1, 8192L * 12_000));
        send(job);

        assertThat(reportOn(job).reason()).contains("more than Kafka accepts");
    }

    @Test
    void aLongJobHoldsUpNoOtherAndIsAcknowledgedOnlyAfterItsReport() throws Exception {
        Job slow = SampleJobs.of(7, SLOW, null, binding(0, 1, 10));
        long offset = send(slow);
        Job quick = SampleJobs.of(binding(0, 1, 10));
        send(quick);

        reportOn(quick);
        patiently().during(Duration.ofMillis(700)).until(() -> committed() <= offset);
        slowJobMayEnd.complete(null);

        reportOn(slow);
        patiently().until(() -> committed() == offset + 2);
    }

    @Test
    void anotherCampaignOvertakesMoreLongJobsThanTheWorkerRunsAtOnce() throws Exception {
        Job slow = SampleJobs.of(7, SLOW, null, binding(0, 1, 10));
        for (int number = 0; number < 2 * FairJobQueue.MAX_JOBS; number++) {
            send(slow.campaign() + "/" + number, MessageCodec.write(slow));
        }
        Job quick = SampleJobs.of(binding(0, 1, 10));
        long last = send(quick);

        assertThat(reportOn(quick).status()).isEqualTo(JobReport.Status.COMPLETED);

        slowJobMayEnd.complete(null);
        patiently().until(() -> committed() > last);
    }

    @Test
    void aReportIsSentAgainUntilTheBrokerIsBackAndReadinessFollowsTheBroker() throws Exception {
        Job job = SampleJobs.of(7, SLOW, null, binding(0, 1, 10));
        long offset = send(job);
        patiently().until(slowJobStarted::isDone);
        patiently().until(() -> get("/q/health/ready").statusCode() == 200);
        double retries = retries();

        ProcessHandle broker = ProcessHandle.of(kafka.pid()).orElseThrow();
        broker.destroyForcibly();
        broker.onExit().join();
        slowJobMayEnd.complete(null);
        assertThat(get("/q/health/ready").statusCode()).isEqualTo(503);
        patiently().until(() -> retries() > retries);
        kafka.restart();

        assertThat(reportOn(job).status()).isEqualTo(JobReport.Status.COMPLETED);
        patiently().until(() -> get("/q/health").statusCode() == 200);
        assertThat(seen).noneMatch(record -> job.key().equals(record.key()));
        patiently().until(() -> committed() > offset);
    }

    private double retries() {
        return metrics.counter("phasewalk.retries", "of", "report").count();
    }

    private long send(Job job) throws Exception {
        return send(job.key(), MessageCodec.write(job));
    }

    private long send(String key, byte[] value) throws Exception {
        return producer.send(new ProducerRecord<>(JOBS.topic(), JOBS.partition(), key, value))
                .get()
                .offset();
    }

    private JobReport reportOn(Job job) {
        return MessageCodec.read(
                await(record -> job.campaign().toString().equals(record.key())).value(), JobReport.class);
    }

    private ConsumerRecord<String, byte[]> await(Predicate<ConsumerRecord<String, byte[]>> wanted) {
        patiently().until(() -> {
            consumer.poll(Duration.ofMillis(20)).forEach(seen::add);
            return seen.stream().anyMatch(wanted);
        });
        return seen.stream().filter(wanted).findFirst().orElseThrow();
    }

    private long committed() throws Exception {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.bootstrapServers()))) {
            return admin.listConsumerGroupOffsets(Topics.SIMULATOR_GROUP)
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .getOrDefault(JOBS, new OffsetAndMetadata(0))
                    .offset();
        }
    }

    private HttpResponse<String> get(String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(worker.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static ConditionFactory patiently() {
        return Awaitility.await().pollInSameThread().pollDelay(Duration.ZERO).atMost(Duration.ofSeconds(60));
    }
}
