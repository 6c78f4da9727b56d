package org.phasewalk.orchestrator.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** Reads that take many queries and must see the database at one moment, while reports go on arriving. */
@Singleton
public class Snapshots {
    private final Sql sql;

    Snapshots(Sql sql) {
        this.sql = sql;
    }

    public <T> T read(Supplier<T> reader) {
        return QuarkusTransaction.requiringNew().call(() -> {
            sql.update("set transaction isolation level repeatable read, read only");
            return reader.get();
        });
    }

    /** A response body that is read from the database as it is written. */
    public StreamingOutput stream(StreamingOutput writer) {
        return out -> read(() -> {
            try {
                writer.write(out);
                return out;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
