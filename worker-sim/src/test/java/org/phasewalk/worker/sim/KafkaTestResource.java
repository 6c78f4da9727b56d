package org.phasewalk.worker.sim;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.phasewalk.stack.kafka.LocalKafka;

/** A real broker for the worker under test, with time limits short enough for an outage to outlast them. */
public class KafkaTestResource implements QuarkusTestResourceLifecycleManager {
    private LocalKafka kafka;

    @Override
    public Map<String, String> start() {
        try {
            Path directory = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "worker");
            kafka = LocalKafka.start(directory.resolve("kafka"));
            return Map.of(
                    "kafka.bootstrap.servers", kafka.bootstrapServers(),
                    "phasewalk.worker.state", directory.resolve("state").toString(),
                    "quarkus.http.test-port", "0",
                    "mp.messaging.outgoing.results.max.request.size", "1000000",
                    "mp.messaging.outgoing.results.max.block.ms", "500",
                    "mp.messaging.outgoing.results.request.timeout.ms", "900",
                    "mp.messaging.outgoing.results.delivery.timeout.ms", "1000");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(kafka, new TestInjector.MatchesType(LocalKafka.class));
    }

    @Override
    public void stop() {
        kafka.close();
    }
}
