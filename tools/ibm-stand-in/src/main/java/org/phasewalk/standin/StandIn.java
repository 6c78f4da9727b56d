package org.phasewalk.standin;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.phasewalk.circuit.device.Snapshot;

/**
 * A server on 127.0.0.1 that answers as IBM Quantum and its token service are documented to. Its devices are {@code
 * standin_bowtie}, {@code standin_tee}, {@code standin_heavyhex} and {@code mock_standin}. It keeps everything in memory.
 */
public final class StandIn implements AutoCloseable {

    private interface Routes {
        void handle(StandInExchange exchange) throws IOException;
    }

    private final FaultInjector faults = new FaultInjector();
    private final StandInJobQueue queue = new StandInJobQueue();
    private final ExecutorService handlers = Executors.newCachedThreadPool();
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    private final StandInDeviceRegistry registry;
    private final StandInBatches batches;
    private final StandInAccount account;
    private final HttpServer server;

    private StandIn(Options options) throws IOException {
        registry = new StandInDeviceRegistry(options.seed);
        batches = new StandInBatches(registry);
        account = new StandInAccount(options);
        // Without TCP_NODELAY, the JDK's server holds each small reply back for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), options.port), 0);
    }

    /** Returns once it listens, or throws {@link UncheckedIOException} if the port is taken. */
    public static StandIn start(Options options) {
        try {
            StandIn standIn = new StandIn(options);
            standIn.open(options);
            return standIn;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void open(Options options) {
        serve("/identity/token", exchange -> {
            faults.reach(StandInCallStep.TOKEN_ASKED);
            account.exchangeKey(exchange);
        });
        serve("/api/v1/", new QuantumApiRoutes(options, registry, queue, batches, account, faults)::handle);
        serve("/stand-in/", new RehearsalRoutes(this)::handle);
        server.setExecutor(handlers);
        server.start();
        every(10, new SimulatedQpu(options, registry, queue, batches, account, faults)::runWhatIsDue);
        if (!options.recalibrationInterval.isZero()) {
            every(options.recalibrationInterval.toMillis(), () -> registry.all().forEach(StandInDevice::recalibrate));
        }
    }

    private void every(long millis, Runnable task) {
        var unused = scheduler.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
    }

    private void serve(String path, Routes routes) {
        server.createContext(path, http -> {
            StandInExchange exchange = new StandInExchange(http);
            try {
                routes.handle(exchange);
            } catch (StandInException e) {
                exchange.reject(e);
            } catch (IllegalArgumentException | DateTimeException e) {
                exchange.reject(StandInException.badRequest("A parameter is not valid: " + e.getMessage()));
            }
            http.close();
        });
    }

    /** The server's root, such as {@code http://127.0.0.1:8090}. */
    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The four variables that point the IBM worker here, and nowhere else. */
    public Map<String, String> environment() {
        return Map.of(
                "IBM_QUANTUM_API_KEY",
                StandInAccount.KEY,
                "IBM_QUANTUM_CRN",
                StandInAccount.CRN,
                "IBM_QUANTUM_URL",
                address() + "/api/v1",
                "IBM_QUANTUM_IAM_URL",
                address() + "/identity/token");
    }

    public StandInDevice device(String name) {
        return registry.get(name);
    }

    /** Adds a device that starts with another's snapshot. */
    public StandInDevice addDevice(String name, Snapshot model) {
        return registry.add(name, model);
    }

    /** Takes a device away for good. The jobs in its queue are cancelled. */
    public void retire(String device) {
        registry.remove(device);
    }

    /** Sets whether the plan allows batches, as it does at first. */
    public void allowBatches(boolean allowed) {
        batches.allow(allowed);
    }

    /** Ends the life of every batch, so that the jobs still queued in them fail. */
    public void expireBatches() {
        batches.expireAll();
    }

    /** How many batches still accept jobs. */
    public long openBatches() {
        return batches.countOpen();
    }

    StandInDeviceRegistry registry() {
        return registry;
    }

    /** Makes a fault happen at the next {@code times} calls or jobs that it applies to. Zero withdraws it. */
    public void inject(Fault fault, int times) {
        faults.inject(fault, times);
    }

    /** How many times a fault has yet to happen. */
    public int faultsLeft(Fault fault) {
        return faults.left(fault);
    }

    /** Runs an action when a call next reaches a step. The call waits for it. */
    public void once(StandInCallStep step, Runnable action) {
        faults.once(step, action);
    }

    /** Revokes or restores the API key. Either way, every token that was issued expires. */
    public void keyValid(boolean valid) {
        account.keyValid(valid);
    }

    /** Sets the QPU time that the plan has left, at first infinite. */
    public void secondsLeft(double seconds) {
        account.secondsLeft(seconds);
    }

    /** Makes every job that {@link Fault#LISTED_LATE} hides appear in lists from now on. */
    public void listEveryJob() {
        queue.all().forEach(StandInJob::list);
    }

    /** Cancels a job as its owner could on the service's web pages. */
    public void cancel(String job) {
        queue.cancel(job);
    }

    /** Every accepted job, oldest first. */
    public List<JobRecord> jobs() {
        return queue.all().stream().map(StandInJob::toRecord).toList();
    }

    public long shotsRun() {
        return jobs().stream().mapToLong(JobRecord::shotsRun).sum();
    }

    public double secondsBilled() {
        return jobs().stream().mapToDouble(JobRecord::seconds).sum();
    }

    /** How many jobs the rate limit has refused. Refusals that were injected as faults are not counted. */
    public int rateRefusals() {
        return account.rateRefusals();
    }

    @Override
    public void close() {
        server.stop(0);
        handlers.shutdownNow();
        scheduler.shutdownNow();
    }
}
