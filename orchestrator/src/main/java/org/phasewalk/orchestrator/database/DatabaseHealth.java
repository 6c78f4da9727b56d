package org.phasewalk.orchestrator.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.health.api.HealthGroup;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** Whether the API can take calls, which it can while Kafka is away. A load balancer should ask this. */
@HealthGroup("api")
@Singleton
class DatabaseHealth implements HealthCheck {
    private final Sql sql;

    DatabaseHealth(Sql sql) {
        this.sql = sql;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            QuarkusTransaction.requiringNew().run(() -> sql.each("select", row -> {}));
            return HealthCheckResponse.up("PostgreSQL");
        } catch (RuntimeException e) {
            return HealthCheckResponse.down("PostgreSQL");
        }
    }
}
