package org.phasewalk.stack.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.process.ProgramSpec;

/** Starts servers and the services that use them, restarts any that dies, and stops the services first. */
public final class Supervisor implements AutoCloseable {
    private final DataDirectory data;
    private final Consumer<String> events;
    private final List<SupervisedProgram> servers = new ArrayList<>();
    private final List<SupervisedProgram> services = new ArrayList<>();
    private boolean closed;

    /** The listener is told, in a sentence, of each death and recovery. */
    public Supervisor(DataDirectory data, Consumer<String> events) {
        this.data = data;
        this.events = events;
    }

    /** Adds a program that stops after every service. */
    public synchronized void addServer(ProgramSpec program) {
        servers.add(new SupervisedProgram(program, data, events, CompletableFuture.completedFuture(program)));
    }

    /** Adds a program that starts at once, or as soon as the named servers are ready. */
    public synchronized void addService(ProgramSpec program, String... after) {
        CompletableFuture<?>[] needed = servers.stream()
                .filter(server -> List.of(after).contains(server.program().name()))
                .map(SupervisedProgram::ready)
                .toArray(CompletableFuture<?>[]::new);
        services.add(new SupervisedProgram(program, data, events, CompletableFuture.allOf(needed)));
    }

    /**
     * Starts everything side by side, and returns when all of it is ready.
     *
     * @throws StackException as soon as one program cannot start
     */
    public void start() throws InterruptedException {
        CompletableFuture<Object> failure = new CompletableFuture<>();
        List<CompletableFuture<?>> starts = new ArrayList<>();
        for (SupervisedProgram supervised : launch()) {
            starts.add(supervised.ready().whenComplete((program, cause) -> {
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
        for (List<SupervisedProgram> tier : List.of(services, servers)) {
            tier.stream().map(SupervisedProgram::stop).toList().forEach(CompletableFuture::join);
        }
    }

    private synchronized List<SupervisedProgram> launch() {
        if (closed) {
            throw SupervisedProgram.stoppedEarly();
        }
        List<SupervisedProgram> all = new ArrayList<>(servers);
        all.addAll(services);
        all.forEach(SupervisedProgram::start);
        return all;
    }
}
