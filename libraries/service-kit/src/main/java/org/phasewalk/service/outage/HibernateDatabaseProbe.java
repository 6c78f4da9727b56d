package org.phasewalk.service.outage;

import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;

/** Probes through Hibernate, so that it also notices when Hibernate has been closed. */
@Singleton
@IfBuildProperty(name = "quarkus.datasource.db-kind", stringValue = "postgresql")
class HibernateDatabaseProbe implements DatabaseProbe {
    private final EntityManager entities;

    HibernateDatabaseProbe(EntityManager entities) {
        this.entities = entities;
    }

    @Override
    public boolean isReachable() {
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> entities.createNativeQuery("select 1").getSingleResult());
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
