package org.phasewalk.stack.launch;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.Ports;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.kafka.KafkaNode;
import org.phasewalk.stack.postgres.PostgresCluster;
import org.phasewalk.stack.supervisor.OrphanReaper;
import org.phasewalk.stack.supervisor.Supervisor;

/** PostgreSQL, Kafka and the services on one data directory, which this process owns until it closes them. */
public final class LocalStack implements AutoCloseable {
    private static final String POSTGRES = "postgres";
    private static final String KAFKA = "kafka";
    private static final int CLAIM_ATTEMPTS = 10;

    private final RunFiles files;
    private final LockFile ownership;
    private final LockFile addressLock;
    private final Consumer<String> events;
    private final Supervisor supervisor;
    private boolean closed;

    private LocalStack(RunFiles files, LockFile ownership, Consumer<String> events) {
        this.files = files;
        this.ownership = ownership;
        this.addressLock = files.addressLock();
        this.events = events;
        this.supervisor = new Supervisor(files.data(), events);
        files.clear();
    }

    /**
     * Takes ownership of the data directory, and starts nothing yet.
     *
     * @throws StackException if a stack is running on it
     */
    public static LocalStack claim(DataDirectory data, Consumer<String> events) throws InterruptedException {
        RunFiles files = new RunFiles(data);
        try (LockFile users = files.usersLock()) {
            // A temporary stack holds this lock exclusively while it stops, so this waits until it has gone.
            users.take(LockFile.Mode.SHARED);
        }
        return tryClaim(files, events)
                .orElseThrow(() -> new StackException("A stack is already running on "
                        + data.root()
                        + files.address().map(address -> ", at " + address).orElse("") + "."
                        + (files.isTemporary()
                                ? " Another command started it, and it stops when that command ends."
                                : "")));
    }

    static Optional<LocalStack> tryClaim(RunFiles files, Consumer<String> events) throws InterruptedException {
        LockFile ownership = files.ownerLock();
        // Tries several times, because a command that only checks for an owner holds the lock for an instant.
        for (int attempt = 0; attempt < CLAIM_ATTEMPTS; attempt++) {
            if (ownership.tryTake(LockFile.Mode.EXCLUSIVE)) {
                return Optional.of(new LocalStack(files, ownership, events));
            }
            Thread.sleep(30);
        }
        ownership.close();
        return Optional.empty();
    }

    /** Whether a stack started with this environment has the IBM worker. */
    public static boolean reachesHardware(Map<String, String> environment) {
        return StackService.WORKER_IBMQ.isEnabled(environment);
    }

    /**
     * Returns the API's address when everything is ready.
     *
     * @param port the API's port; 0 for any free one; null for the last run's port if that is free
     * @param environment where the services' settings come from
     */
    public URI start(Installation installation, @Nullable Integer port, Map<String, String> environment)
            throws InterruptedException {
        DataDirectory data = files.data();
        List<String> names = new ArrayList<>(List.of(POSTGRES, KAFKA));
        List.of(StackService.values()).forEach(service -> names.add(service.label()));
        OrphanReaper.reap(data, names, events);

        int apiPort = choosePort(port);
        PostgresCluster postgres = new PostgresCluster(data.home(POSTGRES), installation);
        KafkaNode kafka = KafkaNode.authenticated(data.home(KAFKA), installation);
        ServiceProgramFactory programs = new ServiceProgramFactory(data, installation, environment, postgres, kafka);
        supervisor.addServer(postgres.program());
        supervisor.addServer(kafka.program());
        // The services start beside the broker, not after it: they wait for Kafka by themselves, and their JVMs take as
        // long to start as the broker's.
        for (StackService service : StackService.values()) {
            if (service.isEnabled(environment)) {
                int servicePort = service == StackService.ORCHESTRATOR ? apiPort : Ports.free();
                String[] needs = service.usesDatabase() ? new String[] {POSTGRES} : new String[0];
                supervisor.addService(programs.of(service, servicePort), needs);
            }
        }

        supervisor.start();
        return publishAddress(programs.address(StackService.ORCHESTRATOR, apiPort));
    }

    /** Stops everything in order, at any stage of its start, and releases the data directory. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (ownership;
                    supervisor;
                    addressLock) {
                files.removeAddress();
            }
        }
    }

    private synchronized URI publishAddress(URI address) {
        if (!closed) {
            files.publishAddress(address);
            addressLock.take(LockFile.Mode.EXCLUSIVE);
        }
        return address;
    }

    private int choosePort(@Nullable Integer port) {
        if (port == null) {
            return files.lastPort().filter(Ports::claim).orElseGet(Ports::free);
        }
        if (port == 0) {
            return Ports.free();
        }
        if (!Ports.claim(port)) {
            throw new StackException("Port " + port + " is in use or not allowed. Name another, or 0 for a free one.");
        }
        return port;
    }
}
