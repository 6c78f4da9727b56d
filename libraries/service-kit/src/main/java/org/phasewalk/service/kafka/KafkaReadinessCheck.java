package org.phasewalk.service.kafka;

import jakarta.inject.Singleton;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the cluster answers. The connector's own check stays up for as long as a consumer holds a partition. */
@Readiness
@Singleton
class KafkaReadinessCheck implements HealthCheck {
    private final KafkaAdmin admin;

    KafkaReadinessCheck(KafkaAdmin admin) {
        this.admin = admin;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            admin.ping();
            return HealthCheckResponse.up("Kafka");
        } catch (KafkaException e) {
            return HealthCheckResponse.down("Kafka");
        }
    }
}
