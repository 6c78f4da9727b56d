package org.phasewalk.orchestrator.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Runs one statement in the current transaction, after the entities' pending changes. */
@Singleton
public class Sql {
    private static final int ROWS_PER_FETCH = 2000;

    private final Session session;

    Sql(Session session) {
        this.session = session;
    }

    /** Returns the number of rows changed. */
    public int update(String statement, @Nullable Object... parameters) {
        session.flush();
        return session.doReturningWork(connection -> {
            try (PreparedStatement prepared = prepare(connection, statement, parameters)) {
                return prepared.executeUpdate();
            }
        });
    }

    /** Streams a query's rows, so that memory does not grow with their number. */
    public void each(String query, Consumer<Row> consumer, @Nullable Object... parameters) {
        session.flush();
        session.doWork(connection -> {
            try (PreparedStatement prepared = prepare(connection, query, parameters)) {
                prepared.setFetchSize(ROWS_PER_FETCH);
                try (ResultSet rows = prepared.executeQuery()) {
                    Row row = new Row(rows);
                    while (rows.next()) {
                        consumer.accept(row);
                    }
                }
            }
        });
    }

    public <T> List<T> list(String query, Function<Row, T> reader, @Nullable Object... parameters) {
        List<T> items = new ArrayList<>();
        each(query, row -> items.add(reader.apply(row)), parameters);
        return items;
    }

    public <T> Optional<T> first(String query, Function<Row, T> reader, @Nullable Object... parameters) {
        return list(query, reader, parameters).stream().findFirst();
    }

    /** The value of a query that always has one row. */
    public <T> T one(String query, Function<Row, T> reader, @Nullable Object... parameters) {
        return first(query, reader, parameters).orElseThrow();
    }

    private static PreparedStatement prepare(Connection connection, String statement, @Nullable Object[] parameters)
            throws SQLException {
        PreparedStatement prepared = connection.prepareStatement(statement);
        for (int position = 0; position < parameters.length; position++) {
            Object value = parameters[position];
            prepared.setObject(
                    position + 1, value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
        }
        return prepared;
    }
}
