package org.phasewalk.orchestrator.database;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.JDBCException;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;

/** The current row of a query, read by column name. */
public final class Row {
    private interface Column<T> {
        @Nullable
        T read() throws SQLException;
    }

    private final ResultSet rows;

    Row(ResultSet rows) {
        this.rows = rows;
    }

    public int integer(String column) {
        return required(column, () -> rows.getInt(column));
    }

    public long longInteger(String column) {
        return required(column, () -> rows.getLong(column));
    }

    public boolean flag(String column) {
        return required(column, () -> rows.getBoolean(column));
    }

    public double real(String column) {
        return required(column, () -> rows.getDouble(column));
    }

    public @Nullable Double realOrNull(String column) {
        return optional(column, () -> rows.getObject(column, Double.class));
    }

    public String text(String column) {
        return required(column, () -> rows.getString(column));
    }

    public @Nullable String textOrNull(String column) {
        return optional(column, () -> rows.getString(column));
    }

    /** A binary column, or a text column as UTF-8. */
    public byte[] bytes(String column) {
        return required(column, () -> rows.getBytes(column));
    }

    public UUID uuid(String column) {
        return required(column, () -> rows.getObject(column, UUID.class));
    }

    public Instant instant(String column) {
        return required(column, () -> rows.getObject(column, OffsetDateTime.class))
                .toInstant();
    }

    public <T> List<T> array(String column, Class<T> element) {
        Object[] values =
                required(column, () -> (Object[]) rows.getArray(column).getArray());
        return Arrays.stream(values).map(element::cast).toList();
    }

    public <T> T json(String column, Class<T> type) {
        return Json.read(bytes(column), type);
    }

    /** An object of a number for each outcome. */
    public Counts counts(String column) {
        return Json.counts(bytes(column));
    }

    private static <T> T required(String name, Column<T> column) {
        return requireNonNull(optional(name, column), name);
    }

    private static <T> @Nullable T optional(String name, Column<T> column) {
        try {
            return column.read();
        } catch (SQLException e) {
            throw new JDBCException("cannot read column " + name, e);
        }
    }
}
