package org.phasewalk.orchestrator.database;

import io.smallrye.health.api.HealthGroup;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.phasewalk.service.outage.DatabaseProbe;

/** Whether the API can take calls, which it can while Kafka is away. A load balancer should ask this. */
@HealthGroup("api")
@Singleton
class DatabaseHealthCheck implements HealthCheck {
    private final DatabaseProbe database;

    DatabaseHealthCheck(DatabaseProbe database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("PostgreSQL")
                .status(database.isReachable())
                .build();
    }
}
