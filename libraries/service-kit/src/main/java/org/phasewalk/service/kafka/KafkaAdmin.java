package org.phasewalk.service.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.InterruptException;

/** The service's Kafka admin client. Every call through it fails within a few seconds while the cluster is away. */
@Singleton
public class KafkaAdmin {
    private static final int TIMEOUT_MILLIS = 3000;

    private final Admin client;

    KafkaAdmin(@Identifier("default-kafka-broker") Map<String, Object> kafkaSettings) {
        Map<String, Object> settings = new HashMap<>(kafkaSettings);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        client = Admin.create(settings);
    }

    @PreDestroy
    void close() {
        client.close(Duration.ZERO);
    }

    /** Makes a call and waits for its answer. A failure is thrown as the cause of a {@link KafkaException}. */
    public <T> T call(Function<Admin, KafkaFuture<T>> request) {
        try {
            return request.apply(client).get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } catch (ExecutionException e) {
            throw new KafkaException(e.getCause());
        }
    }

    /** Throws {@link KafkaException} unless the cluster answers. */
    public void ping() {
        call(admin -> admin.describeCluster().nodes());
    }
}
