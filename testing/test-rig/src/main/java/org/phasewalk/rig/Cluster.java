package org.phasewalk.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.kafka.LocalKafka;
import org.phasewalk.stack.postgres.LocalPostgres;
import org.phasewalk.stack.process.Server;

/** A PostgreSQL, a Kafka broker and any number of services on them. Service logs go to {@code target/rig}. */
public final class Cluster implements AutoCloseable {
    /** For processes that live too briefly to gain from the optimising compiler. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Path data;
    private final Path logs;
    private final List<String> jvmOptions;
    private final LocalPostgres postgres;
    private final LocalKafka kafka;
    private final List<ServiceProcess> services = new CopyOnWriteArrayList<>();
    private final AtomicInteger started = new AtomicInteger();

    public Cluster(String name, List<String> jvmOptions) {
        this.jvmOptions = jvmOptions;
        try {
            // Under root, PostgreSQL runs as another user, who must be able to reach its directory.
            data = Files.createTempDirectory(
                    "phasewalk-" + name,
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
            logs = Installation.current()
                    .root()
                    .resolve("target/rig")
                    .resolve(name + "-" + ProcessHandle.current().pid());
            Files.createDirectories(logs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CompletableFuture<LocalKafka> broker = inBackground(() -> LocalKafka.start(data.resolve("kafka")));
        postgres = LocalPostgres.start(data.resolve("postgres"));
        kafka = broker.join();
    }

    public LocalPostgres postgres() {
        return postgres;
    }

    public LocalKafka kafka() {
        return kafka;
    }

    /** Starts a service on this cluster, with further settings as environment variables. */
    public CompletableFuture<ServiceProcess> start(String module, Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers(),
                "QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl(),
                "QUARKUS_DATASOURCE_USERNAME", postgres.user(),
                "QUARKUS_DATASOURCE_PASSWORD", postgres.password()));
        environment.putAll(settings);
        return startWithExactly(module, environment);
    }

    /** Starts a service with no environment but the given one and its port. It stops with the cluster. */
    public CompletableFuture<ServiceProcess> startWithExactly(String module, Map<String, String> environment) {
        Path log = logs.resolve(module + "-" + started.incrementAndGet() + ".log");
        return inBackground(() -> {
            ServiceProcess service = ServiceProcess.start(module, jvmOptions, environment, log);
            services.add(service);
            return service;
        });
    }

    /** The directory of the services' logs. */
    public Path logs() {
        return logs;
    }

    /** A directory that goes with the cluster. */
    public Path scratch(String name) {
        return data.resolve(name);
    }

    public Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("user", postgres.user());
        settings.setProperty("password", postgres.password());
        settings.setProperty("reWriteBatchedInserts", "true");
        return DriverManager.getConnection(postgres.jdbcUrl(), settings);
    }

    /** The one number that a query gives. */
    public long number(String query) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    public void execute(String statements) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    /** Ends a server with SIGKILL, and returns when it has gone. */
    public static void kill(Server server) {
        ProcessHandle.of(server.pid()).ifPresent(process -> {
            process.destroyForcibly();
            process.onExit().join();
        });
    }

    @Override
    public void close() throws IOException {
        services.forEach(Cluster::kill);
        kill(kafka);
        postgres.close();
        delete(data);
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    private static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
