package org.phasewalk.worker.ibmq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.Message;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.Options;
import org.phasewalk.standin.StandIn;

/** The built worker on a real Kafka and Postgres, with the stand-in for IBM. All tests share one, and take turns. */
final class WorkerFixture implements AutoCloseable {
    private static final Map<String, String> QUICK = Map.ofEntries(
            Map.entry("PHASEWALK_IBM_POLL_INTERVAL", "30ms"),
            Map.entry("PHASEWALK_IBM_DEVICE_INTERVAL", "1s"),
            Map.entry("PHASEWALK_IBM_GATHER_TIME", "50ms"),
            Map.entry("PHASEWALK_IBM_REQUEST_TIMEOUT", "2s"),
            Map.entry("PHASEWALK_IBM_LISTING_LAG", "1s"),
            Map.entry("PHASEWALK_IBM_RETRY_DELAY", "100ms"),
            Map.entry("PHASEWALK_IBM_RESULT_PATIENCE", "1500ms"),
            Map.entry("PHASEWALK_IBM_STUCK_AFTER", "1500ms"),
            Map.entry("PHASEWALK_IBM_CREATION_WINDOW", "500ms"));

    final Cluster cluster = new Cluster("worker-ibmq", Cluster.QUICK_START);
    final StandIn ibm = StandIn.start(new Options()
            .seed(5)
            .creationWindow(Duration.ofMillis(500))
            .tokenLifetime(Duration.ofSeconds(5))
            .listingLag(Duration.ofDays(1)));
    final TopicClient topicClient = new TopicClient(cluster);
    final ServiceProcess worker = startWorker(Map.of()).join();

    private final ConcurrentLinkedQueue<ConsumerRecord<String, byte[]>> records = new ConcurrentLinkedQueue<>();
    private final ConcurrentLinkedQueue<Message> messages = new ConcurrentLinkedQueue<>();

    private WorkerFixture() {
        topicClient.tap(List.of(Topics.RESULTS, Topics.CALIBRATIONS, Topics.PROVIDERS, Topics.DEAD_LETTERS), record -> {
            records.add(record);
            switch (record.topic()) {
                case Topics.RESULTS -> messages.add(MessageCodec.read(record.value(), JobReport.class));
                case Topics.CALIBRATIONS -> messages.add(MessageCodec.read(record.value(), CalibrationReport.class));
                case Topics.PROVIDERS -> messages.add(MessageCodec.read(record.value(), ProviderStatus.class));
                default -> {}
            }
        });
    }

    /** Generous, because a busy machine must not fail a test. */
    static ConditionFactory await() {
        return Awaitility.await()
                .atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(20))
                .pollInSameThread();
    }

    /** Every worker is pointed at the stand-in, for the service and for tokens alike. */
    CompletableFuture<ServiceProcess> startWorker(Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(QUICK);
        environment.putAll(settings);
        environment.putAll(ibm.environment());
        return cluster.start("worker-ibmq", environment);
    }

    <T extends Message> Stream<T> published(Class<T> type) {
        return messages.stream().filter(type::isInstance).map(type::cast);
    }

    /** Waits for a status, from now on, that is as wanted. */
    ProviderStatus awaitStatus(Predicate<ProviderStatus> wanted) {
        Instant since = Instant.now();
        return await().until(
                        () -> published(ProviderStatus.class)
                                .filter(status -> status.reportedAt().isAfter(since))
                                .filter(wanted)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    Stream<ConsumerRecord<String, byte[]>> records() {
        return records.stream();
    }

    Stream<String> recordTexts() {
        return records().filter(record -> record.value() != null).map(record -> new String(record.value(), UTF_8));
    }

    @Override
    public void close() throws IOException {
        topicClient.close();
        cluster.close();
        ibm.close();
    }

    /** Gives tests the shared fixture, and a new campaign for each {@link CampaignDriver} parameter. */
    static final class Shared implements ParameterResolver, AfterEachCallback {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return List.of(WorkerFixture.class, CampaignDriver.class)
                    .contains(parameter.getParameter().getType());
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == WorkerFixture.class
                    ? fixture(context)
                    : new CampaignDriver(fixture(context));
        }

        @Override
        public void afterEach(ExtensionContext context) {
            StandIn ibm = fixture(context).ibm;
            Stream.of(Fault.values()).forEach(fault -> ibm.inject(fault, 0));
            ibm.secondsLeft(Double.POSITIVE_INFINITY);
            ibm.allowBatches(true);
        }

        private static WorkerFixture fixture(ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(WorkerFixture.class, unused -> new WorkerFixture(), WorkerFixture.class);
        }
    }
}
