package org.phasewalk.acceptance.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;
import static org.phasewalk.acceptance.SampleRequests.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Topics;

/** Clients that stop reading a large response hold nothing that campaigns or other clients need. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StalledClientsIT {
    /** The orchestrator has this many database connections. */
    private static final int CLIENTS = 16;

    /** This many responses can wait in temporary files. */
    private static final int MAX_DOWNLOADS = 128;

    private final Cluster cluster = new Cluster("stalled", List.of());
    private final List<StalledDownload> downloads = new ArrayList<>();
    private Api api;
    private String large;

    @BeforeAll
    void runALargeCampaign() {
        var worker = cluster.start("worker-sim", Map.of());
        api = cluster.start("orchestrator", Map.of()).join().api();
        worker.join();
        large = api.submit(scan(50_000) + "shots: 100");
        assertThat(api.awaitEnd(large).at("/progress/circuitsDone").asInt()).isEqualTo(200_002);
    }

    @AfterEach
    void disconnect() throws IOException {
        for (StalledDownload download : downloads) {
            download.close();
        }
        downloads.clear();
    }

    @AfterAll
    void stop() throws IOException {
        cluster.close();
    }

    @Test
    void campaignsGoOnBesideStalledAnalysesWhichCanStillBeReadWhole() throws Exception {
        stall(large + "/analyses", CLIENTS);

        assertCampaignsGoOn();
        assertThat(new ObjectMapper().readTree(downloads.get(0).body()).at("/items/0/quantities/0/points"))
                .hasSize(100_001);
    }

    @Test
    void campaignsGoOnBesideStalledExportsWhichCanStillBeReadWhole() throws Exception {
        stall(large + "/export", CLIENTS);

        assertCampaignsGoOn();
        Map<String, Long> lines = new HashMap<>();
        try (var zip =
                new ZipInputStream(new ByteArrayInputStream(downloads.get(0).body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                lines.put(
                        entry.getName(),
                        new String(zip.readAllBytes(), UTF_8).lines().count());
            }
        }
        assertThat(lines).containsEntry("circuits.jsonl", 200_002L).containsEntry("executions.jsonl", 200_002L);
    }

    /** So many copies of this response would not fit in the orchestrator's 512 MB. */
    @Test
    void anyOtherLargeResponseWaitsOutsideTheHeapUpToALimit() throws Exception {
        byte[] garbage = new byte[12 << 20];
        new Random(1).nextBytes(garbage);
        try (TopicClient topicClient = new TopicClient(cluster)) {
            topicClient.publish(Topics.CALIBRATIONS, "large", garbage);
        }
        JsonNode letter = await().atMost(Api.TIMEOUT)
                .until(() -> api.items("/v1/dead-letters"), all -> !all.isEmpty())
                .get(0);
        String payload = "/v1/dead-letters/" + letter.path("id") + "/payload";

        stall(payload, MAX_DOWNLOADS);

        assertCampaignsGoOn();
        assertThat(api.get(payload).expect(429).header("Retry-After")).isNotEmpty();
        assertThat(downloads.get(downloads.size() - 1).body()).isEqualTo(garbage);
        disconnect();
        await().atMost(Api.TIMEOUT)
                .until(() -> api.get(payload).status() == 200
                        && api.get(large + "/export").status() == 200);
    }

    /** Leaves this many clients stalled. One that is refused tries again, as an earlier test's files may take a moment to go. */
    private void stall(String path, int clients) {
        await().atMost(Api.TIMEOUT).pollInterval(Duration.ofMillis(10)).until(() -> {
            StalledDownload download = new StalledDownload(api, path);
            if (download.status() == 200) {
                downloads.add(download);
            } else {
                download.close();
            }
            return downloads.size() == clients;
        });
    }

    private void assertCampaignsGoOn() {
        assertThat(api.awaitEnd(api.submit(TWO_CIRCUITS)).path("state").asText())
                .isEqualTo("completed");
        api.get("/q/health/ready").expect(200);
    }
}
