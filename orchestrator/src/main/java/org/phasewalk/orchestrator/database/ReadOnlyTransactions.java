package org.phasewalk.orchestrator.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.concurrent.Callable;

/** Runs reads that take many queries and must see the database at one moment, while reports go on arriving. */
@Singleton
public class ReadOnlyTransactions {
    private final EntityManager entities;

    ReadOnlyTransactions(EntityManager entities) {
        this.entities = entities;
    }

    /** The transaction holds a connection, so the reader must never wait for a client. */
    public <T> T read(Callable<T> reader) {
        return QuarkusTransaction.requiringNew().call(() -> {
            entities.createNativeQuery("set transaction isolation level repeatable read, read only")
                    .executeUpdate();
            return reader.call();
        });
    }
}
