package org.phasewalk.stack.postgres;

import java.nio.file.Path;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.process.Server;

/** A running PostgreSQL server. Its data, its password and its log stay in the directory that it is given. */
public final class LocalPostgres extends Server {
    private final PostgresCluster cluster;

    LocalPostgres(PostgresCluster cluster, Path directory) {
        super(cluster.program(), directory.resolve("postgres.log"));
        this.cluster = cluster;
    }

    /** Starts a server on a free port, and returns when it accepts connections. */
    public static LocalPostgres start(Path directory) {
        return new LocalPostgres(new PostgresCluster(directory, Installation.current()), directory);
    }

    public String jdbcUrl() {
        return cluster.jdbcUrl();
    }

    public String user() {
        return cluster.user();
    }

    public String password() {
        return cluster.password();
    }
}
