package org.phasewalk.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;

/**
 * Times campaigns on one orchestrator and one simulator worker, each in a 512 MB heap, with fsync on. The arguments
 * choose among the parts {@code speed}, {@code fairness} and {@code history}; with none, all run.
 */
public final class StackBenchmark {
    private static final String WALK = """
            process:
              type: correlated-walk
              values: [-1, 1]
              p: [1/2, 2/3, 5/6, 1]
              q: [1/2, 1/3, 1/6, 0]
            """;
    private static final String TWO_CIRCUITS =
            WALK + "estimate: [{type: characteristic-function, at: [0.7]}]\nshots: 8192";
    private static final String PAPERS_WALK = scan(100, 32_768);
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
        Set<String> parts = arguments.length == 0 ? Set.of("speed", "fairness", "history") : Set.of(arguments);
        try (Cluster cluster = new Cluster("benchmark", List.of("-XX:+UseSerialGC"))) {
            StackBenchmark benchmark = new StackBenchmark(cluster);
            benchmark.warmUp();
            if (parts.contains("speed")) {
                benchmark.speed();
            }
            if (parts.contains("fairness")) {
                benchmark.fairness();
            }
            if (parts.contains("history")) {
                benchmark.history();
            }
        }
    }

    private static String scan(int order, int shots) {
        return WALK + "estimate: [{type: characteristic-function, period: 100, order: " + order + "}]\nshots: " + shots
                + "\n";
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
        new Timings(2, () -> run(scan(BULK_ORDER, 8192))).print("Warm-up: 100,002 circuits");
        new Timings(200, () -> run(TWO_CIRCUITS)).print("Warm-up: two circuits");
    }

    private void speed() throws SQLException {
        new Timings(101, () -> run(TWO_CIRCUITS)).print("Two circuits");
        new Timings(21, () -> run(PAPERS_WALK)).print("The paper's walk");
        Timings bulk = new Timings(5, () -> run(scan(BULK_ORDER, 8192))).print("100,002 circuits");
        String model = run(scan(BULK_ORDER, 8192));
        try (BareRoundTrip trip = new BareRoundTrip(
                cluster, api.read(model), api.read(model + "/circuits").at("/items/0/purpose"))) {
            trip.run();
            Timings bare = new Timings(5, trip::run).print("The same messages and rows, bare");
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
        new Timings(15, () -> run(TWO_CIRCUITS)).print("Two circuits, behind 999,998");
        System.out.println("The large campaign is then at " + api.read(large).path("progress"));
        while (api.read(large).path("finishedAt").isNull()) {
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        requireCompleted(api.read(large));
        System.out.printf(Locale.ROOT, "It completed after %.0f s%n", (System.nanoTime() - start) / 1e9);
    }

    private void history() throws SQLException {
        String campaign = run(PAPERS_WALK + "backend: sim:bowtie");
        System.out.println(History.grow(cluster, api.read(campaign).path("id").asText()) + " executions are stored");
        for (String path : List.of(
                "/v1/campaigns",
                "/v1/campaigns?state=completed&backend=ideal",
                campaign + "/result",
                campaign + "/circuits",
                campaign + "/executions",
                "/v1/devices/bowtie/audit")) {
            new Timings(21, () -> api.get(path).expect(200)).print("GET " + path.replace(campaign, "/v1/campaigns/ID"));
        }
    }
}
