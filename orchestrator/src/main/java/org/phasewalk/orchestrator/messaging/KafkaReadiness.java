package org.phasewalk.orchestrator.messaging;

import jakarta.inject.Singleton;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the cluster answers. */
@Readiness
@Singleton
class KafkaReadiness implements HealthCheck {
    private final Broker broker;

    KafkaReadiness(Broker broker) {
        this.broker = broker;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            broker.ping();
            return HealthCheckResponse.up("Kafka");
        } catch (KafkaException e) {
            return HealthCheckResponse.down("Kafka");
        }
    }
}
