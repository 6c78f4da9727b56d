package org.phasewalk.worker.sim;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the cluster answers. The connector's own check stays up for as long as it holds a partition. */
@Readiness
@Singleton
class KafkaReadiness implements AsyncHealthCheck {
    private static final int TIMEOUT_MILLIS = 2000;

    private final Admin admin;

    KafkaReadiness(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        admin = Admin.create(settings);
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return Uni.createFrom()
                .completionStage(() -> admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MILLIS))
                        .nodes()
                        .toCompletionStage())
                .onItemOrFailure()
                .transform((nodes, failure) -> HealthCheckResponse.named("Kafka")
                        .status(failure == null)
                        .build());
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
