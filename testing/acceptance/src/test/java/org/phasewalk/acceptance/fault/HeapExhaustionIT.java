package org.phasewalk.acceptance.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;
import static org.phasewalk.acceptance.SampleRequests.WALK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phasewalk.acceptance.FakeIbmWorker;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.schema.JobReport;

/**
 * Work that exhausts the heap fails its own campaign instead of crashing the orchestrator for ever. Each campaign is
 * submitted to an orchestrator with the usual heap, and then left to one with too little.
 */
@Tag("slow")
class HeapExhaustionIT {
    private static final Map<String, String> SMALL_HEAP = Map.of("_JAVA_OPTIONS", "-Xmx80m");
    private static final int MAX_RESTARTS = 8;

    private final Cluster cluster = new Cluster("heap", Cluster.QUICK_START);
    private final ServiceProcess roomy = cluster.start("orchestrator", Map.of()).join();

    @AfterEach
    void stop() throws IOException {
        cluster.close();
    }

    @Test
    void anAnalysisThatExhaustsTheHeapFailsItsCampaignWhichKeepsItsCounts() {
        // The quantities share their 14,002 circuits, so the counts are few and the points of the result are many.
        String grids = String.join(
                ", ", Collections.nCopies(64, "{type: characteristic-function, period: 1000, order: 3500}"));
        String campaign = roomy.api().submit(WALK + "estimate: [" + grids + "]\nshots: 100");
        roomy.close();
        cluster.start("worker-sim", Map.of());
        ServiceProcess cramped = cluster.start("orchestrator", SMALL_HEAP).join();

        JsonNode failed = restartUntilEnded(cramped, campaign);

        assertThat(failed.path("reason").asText()).contains("the analysis failed", "crashed 4 times", "more heap");
        assertThat(cramped.api()
                        .awaitEnd(cramped.api().submit(TWO_CIRCUITS))
                        .path("state")
                        .asText())
                .isEqualTo("completed");
        cramped.close();
        roomy.restart();
        roomy.api().post(campaign + "/retry").expect(200);
        JsonNode completed = roomy.api().awaitEnd(campaign);
        assertThat(completed.path("state").asText()).isEqualTo("completed");
        assertThat(completed.path("progress")).isEqualTo(failed.path("progress"));
    }

    @Test
    void aRecompilationThatExhaustsTheHeapFailsItsCampaign() {
        try (FakeIbmWorker worker = new FakeIbmWorker(cluster, roomy.api())) {
            String calibration = worker.calibrate("changing", 1);
            String campaign = roomy.api().submit("""
                    process: {type: correlated-walk, values: [2, -1], steps: 100000, p: 0.3, q: 0.6}
                    estimate: [{type: characteristic-function, at: [0.7]}]
                    backend: ibm:changing
                    shots: 100
                    """);
            worker.job(campaign);
            roomy.close();
            ServiceProcess cramped = cluster.start("orchestrator", SMALL_HEAP).join();

            worker.report(campaign, JobReport.Status.UNFIT, "a link is dead", calibration, 0);

            assertThat(restartUntilEnded(cramped, campaign).path("reason").asText())
                    .contains("a link is dead", "crashed 4 times", "more heap");
        }
    }

    /** Does what a supervisor would, and gives the failed campaign. */
    private static JsonNode restartUntilEnded(ServiceProcess orchestrator, String campaign) {
        for (int restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
            try {
                JsonNode ended = orchestrator.api().awaitEnd(campaign);
                assertThat(ended.path("state").asText()).isEqualTo("failed");
                return ended;
            } catch (UncheckedIOException crashed) {
                orchestrator.restart();
            }
        }
        throw new AssertionError("the orchestrator goes on crashing");
    }
}
