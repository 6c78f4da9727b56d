package org.phasewalk.stack.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.process.Program;

/** Starts servers and the services that use them, restarts any that dies, and stops the services first. */
public final class Supervisor implements AutoCloseable {
    private final DataDirectory data;
    private final Consumer<String> events;
    private final List<Keeper> servers = new ArrayList<>();
    private final List<Keeper> services = new ArrayList<>();
    private boolean closed;

    /** The listener is told, in a sentence, of each death and recovery. */
    public Supervisor(DataDirectory data, Consumer<String> events) {
        this.data = data;
        this.events = events;
    }

    /** Adds a program that stops after every service. */
    public synchronized void addServer(Program program) {
        servers.add(new Keeper(program, data, events, CompletableFuture.completedFuture(program)));
    }

    /** Adds a program that starts at once, or as soon as the named servers are ready. */
    public synchronized void addService(Program program, String... after) {
        CompletableFuture<?>[] needed = servers.stream()
                .filter(server -> List.of(after).contains(server.program().name()))
                .map(Keeper::ready)
                .toArray(CompletableFuture<?>[]::new);
        services.add(new Keeper(program, data, events, CompletableFuture.allOf(needed)));
    }

    /**
     * Starts everything side by side, and returns when all of it is ready.
     *
     * @throws StackException as soon as one program cannot start
     */
    public void start() throws InterruptedException {
        CompletableFuture<Object> failure = new CompletableFuture<>();
        List<CompletableFuture<?>> starts = new ArrayList<>();
        for (Keeper keeper : launch()) {
            starts.add(keeper.ready().whenComplete((program, cause) -> {
                if (cause != null) {
                    failure.completeExceptionally(cause);
                }
            }));
        }
        try {
            CompletableFuture.anyOf(failure, CompletableFuture.allOf(starts.toArray(CompletableFuture<?>[]::new)))
                    .get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StackException known ? known : new StackException("Cannot start", e);
        }
    }

    /** Returns when every program has gone. */
    @Override
    public synchronized void close() {
        closed = true;
        for (List<Keeper> tier : List.of(services, servers)) {
            tier.stream().map(Keeper::stop).toList().forEach(CompletableFuture::join);
        }
    }

    private synchronized List<Keeper> launch() {
        if (closed) {
            throw Keeper.stoppedEarly();
        }
        List<Keeper> all = new ArrayList<>(servers);
        all.addAll(services);
        all.forEach(Keeper::start);
        return all;
    }
}
