package org.phasewalk.acceptance;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.Topics;

/** Adds devices, and answers in the IBM worker's place, so that a campaign stays in whatever state a test wants. */
public final class FakeIbmWorker implements AutoCloseable {
    private final Api api;
    private final TopicClient topicClient;
    private final Set<String> devices = new ConcurrentSkipListSet<>();
    private final Map<String, Job> jobs = new ConcurrentHashMap<>();

    public FakeIbmWorker(Cluster cluster, Api api) {
        this.api = api;
        topicClient = new TopicClient(cluster);
        topicClient.tap(List.of(Topics.IBM_JOBS), record -> {
            Job job = MessageCodec.read(record.value(), Job.class);
            if (job.number() == 0) {
                jobs.put("/v1/campaigns/" + job.campaign(), job);
            }
        });
    }

    /** Adds a calibration of a device that is like the bow-tie, on a day of March, and gives its id. */
    public String calibrate(String device, int day) {
        Snapshot drifted = SyntheticDevices.drifted(
                SyntheticDevices.all().get(0), day, Instant.parse("2026-03-%02dT12:00:00Z".formatted(day)));
        ObjectNode snapshot = JsonNodeFactory.instance.objectNode();
        snapshot.set("configuration", named(drifted.configuration(), device));
        snapshot.set("properties", named(drifted.properties(), device));
        return api.post("/v1/devices", snapshot.toString())
                .expect(201)
                .json()
                .path("calibration")
                .asText();
    }

    private static JsonNode named(JsonNode document, String device) {
        return ((ObjectNode) document.deepCopy()).put("backend_name", device);
    }

    /** Reports that the account has this device too, and returns once it is offered as a backend. */
    public void reach(String device) {
        devices.add(device);
        Instant now = Instant.now();
        ProviderStatus status = new ProviderStatus(
                now,
                now.plus(Duration.ofHours(1)),
                null,
                null,
                devices.stream()
                        .map(name -> new ProviderStatus.Reachable(name, null, 0, 0))
                        .toList());
        topicClient.publish(Topics.PROVIDERS, status.key(), MessageCodec.write(status));
        await().atMost(Api.TIMEOUT).until(() -> api.get("/v1/backends").text().contains("\"ibm:" + device + "\""));
    }

    /** The latest attempt at a campaign's first job. */
    public Job job(String campaign) {
        return await().atMost(Api.TIMEOUT).until(() -> jobs.get(campaign), job -> job != null);
    }

    /** Reports on a campaign's first job, with the first executions of each circuit. Three shots in four read 0. */
    public void report(String campaign, JobReport.Status status, String reason, String calibration, int executions) {
        Job job = job(campaign);
        int shots = job.shotsPerExecution();
        List<JobReport.Execution> done = IntStream.range(0, executions)
                .mapToObj(index ->
                        new JobReport.Execution(index, shots, counts(shots, 1), 0, calibration, "job", Instant.now()))
                .toList();
        List<JobReport.CircuitCounts> circuits = job.bindings().stream()
                .filter(binding -> executions > 0)
                .map(binding -> new JobReport.CircuitCounts(binding.circuit(), counts(shots, executions), done))
                .toList();
        JobReport report = new JobReport(
                job.campaign(), 0, job.attempt(), status, reason, Instant.now(), circuits, List.of(), List.of());
        topicClient.publish(Topics.RESULTS, report.key(), MessageCodec.write(report));
    }

    private static Map<String, Long> counts(long shots, int executions) {
        return Map.of("0", (shots - shots / 4) * executions, "1", shots / 4 * executions);
    }

    @Override
    public void close() {
        topicClient.close();
    }
}
