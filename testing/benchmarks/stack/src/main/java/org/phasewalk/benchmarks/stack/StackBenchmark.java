package org.phasewalk.benchmarks.stack;

import static org.phasewalk.benchmarks.stack.BenchmarkRequests.NOISY;
import static org.phasewalk.benchmarks.stack.BenchmarkRequests.PAPERS_WALK;
import static org.phasewalk.benchmarks.stack.BenchmarkRequests.TWO_CIRCUITS;
import static org.phasewalk.benchmarks.stack.BenchmarkRequests.longestWalk;
import static org.phasewalk.benchmarks.stack.BenchmarkRequests.scan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;

/**
 * Times campaigns on one orchestrator and one simulator worker, each in a 512 MB heap, with fsync on. The arguments
 * choose among the parts {@code speed}, {@code fairness}, {@code limits} and {@code history}; with none, all run.
 */
public final class StackBenchmark {
    private static final int BULK_ORDER = 25_000;

    private final Cluster cluster;
    private final Api api;

    private StackBenchmark(Cluster cluster) {
        this.cluster = cluster;
        var worker = cluster.start("worker-sim", Map.of("JDK_JAVA_OPTIONS", "--add-modules=jdk.incubator.vector"));
        api = cluster.start("orchestrator", Map.of()).join().api();
        worker.join();
    }

    public static void main(String[] arguments) throws IOException, SQLException {
        Set<String> parts =
                arguments.length == 0 ? Set.of("speed", "fairness", "limits", "history") : Set.of(arguments);
        try (Cluster cluster = new Cluster("benchmark", List.of("-XX:+UseSerialGC"))) {
            StackBenchmark benchmark = new StackBenchmark(cluster);
            benchmark.warmUp();
            if (parts.contains("speed")) {
                benchmark.speed();
            }
            if (parts.contains("fairness")) {
                benchmark.fairness();
            }
            if (parts.contains("limits")) {
                benchmark.limits();
            }
            if (parts.contains("history")) {
                benchmark.history();
            }
        }
    }

    /** Runs a campaign until its analysis is stored, and gives its path. */
    private String run(String request) {
        String campaign = api.submit(request);
        requireCompleted(api.awaitEnd(campaign));
        return campaign;
    }

    private static void requireCompleted(JsonNode campaign) {
        if (!campaign.path("state").asText().equals("completed")) {
            throw new IllegalStateException("a campaign did not complete: " + campaign);
        }
    }

    private void warmUp() {
        new WallClockTimings(2, () -> run(scan(BULK_ORDER, 8192))).print("Warm-up: 100,002 circuits");
        new WallClockTimings(200, () -> run(TWO_CIRCUITS)).print("Warm-up: two circuits");
    }

    private void speed() throws SQLException {
        new WallClockTimings(101, () -> run(TWO_CIRCUITS)).print("Two circuits");
        new WallClockTimings(21, () -> run(PAPERS_WALK)).print("The paper's walk");
        WallClockTimings bulk = new WallClockTimings(5, () -> run(scan(BULK_ORDER, 8192))).print("100,002 circuits");
        String model = run(scan(BULK_ORDER, 8192));
        try (BareRoundTrip trip = new BareRoundTrip(
                cluster, api.read(model), api.read(model + "/circuits").at("/items/0/purpose"))) {
            trip.run();
            WallClockTimings bare = new WallClockTimings(5, trip::run).print("The same messages and rows, bare");
            System.out.printf(
                    Locale.ROOT,
                    "%.0f circuits a second, in %.2f times the bare time%n",
                    (4 * BULK_ORDER + 2) / bulk.median(),
                    bulk.median() / bare.median());
        }
    }

    private void fairness() {
        long start = System.nanoTime();
        String large = api.submit(scan(249_999, 8192));
        new WallClockTimings(15, () -> run(TWO_CIRCUITS)).print("Two circuits, behind 999,998");
        System.out.println("The large campaign is then at " + api.read(large).path("progress"));
        awaitLong(large);
        System.out.printf(Locale.ROOT, "It completed after %.0f s%n", (System.nanoTime() - start) / 1e9);

        List<String> heavy = Stream.of(longestWalk(2000), longestWalk(2000) + NOISY, scan(6, 1_000_000_000) + NOISY)
                .map(api::submit)
                .toList();
        new WallClockTimings(15, () -> run(TWO_CIRCUITS)).print("Two circuits, behind the largest jobs and reports");
        heavy.forEach(campaign -> api.post(campaign + "/cancel").expect(200));
    }

    /**
     * Times campaigns just within the limits, and refusals just past them. A service that runs out of heap exits, which
     * ends the benchmark.
     */
    private void limits() {
        Map<String, String> excesses = new TreeMap<>(Map.of(
                "steps",
                longestWalk(1).replace("100000", "100001"),
                "circuits, as asked for",
                scan(300_000, 1),
                "circuits, with mitigation",
                scan(299_999, 1) + NOISY,
                "OpenQASM",
                longestWalk(1) + NOISY + "mitigation: [zne]"));
        excesses.forEach((what, request) -> new WallClockTimings(
                        3, () -> api.post("/v1/campaigns", request).expect(400))
                .print("Refused for its " + what));
        for (String request : List.of(longestWalk(1) + NOISY, scan(280_000, 8192) + NOISY)) {
            new WallClockTimings(1, () -> {
                        String campaign = api.submit(request);
                        awaitLong(campaign);
                        awaitLong(api.post(campaign + "/replay").expect(202).header("Location"));
                        System.out.println(api.read(campaign).path("progress"));
                    })
                    .print("That campaign, and its replay");
        }
    }

    /** Waits for a campaign that takes longer than the API client would wait for one reply. */
    private void awaitLong(String campaign) {
        while (api.read(campaign).path("finishedAt").isNull()) {
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        requireCompleted(api.read(campaign));
    }

    private void history() throws SQLException {
        String campaign = run(PAPERS_WALK + NOISY);
        System.out.println(BenchmarkHistoryGenerator.grow(
                        cluster, api.read(campaign).path("id").asText()) + " executions are stored");
        for (String path : List.of(
                "/v1/campaigns",
                "/v1/campaigns?state=completed&backend=ideal",
                campaign + "/result",
                campaign + "/circuits",
                campaign + "/executions",
                "/v1/devices/bowtie/audit")) {
            new WallClockTimings(21, () -> api.get(path).expect(200))
                    .print("GET " + path.replace(campaign, "/v1/campaigns/ID"));
        }
    }
}
