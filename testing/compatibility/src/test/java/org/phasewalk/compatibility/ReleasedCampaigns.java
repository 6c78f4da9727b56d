package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.Predicate;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;

/** Has the release leave campaigns in every state that an upgrade can meet. The fields are their paths in the API. */
final class ReleasedCampaigns {
    private static final String WALK =
            "process: {type: correlated-walk, values: [2, -1], p: [0.3, 0.9, 0.8], q: [0.7, 0.6, 0.85]}\nseed: 7\n";

    static final String TWO_CIRCUITS = WALK + "estimate: [{type: characteristic-function, at: [0.7]}]\n";
    static final String ON_HARDWARE = TWO_CIRCUITS + "backend: ibm:" + StandInProcess.DEVICE + "\n";
    static final String SEVERAL_JOBS =
            WALK + "estimate: [{type: characteristic-function, period: 1000, order: 1500}]\nshots: 100\n";

    /** A provider job holds one execution of each of two circuits, and only one job of a campaign is out at a time. */
    static final Map<String, String> SETTINGS = Map.of(
            "PHASEWALK_WINDOW_SIMULATOR", "1",
            "PHASEWALK_IBM_MAX_SHOTS", "16384",
            "PHASEWALK_IBM_MAX_PENDING", "1",
            "PHASEWALK_IBM_POLL_INTERVAL", "200ms",
            "PHASEWALK_IBM_GATHER_TIME", "100ms");

    /** The two circuits of the unfinished hardware campaign, with three executions of 8,192 shots each. */
    static final long UNFINISHED_HARDWARE_SHOTS = 2 * 3 * 8192;

    private final Api api;

    final String paused;
    final String cancelled;
    /** The same request as the paused and the cancelled campaign, run without a stop. */
    final String undisturbed;

    final String noisy;
    final String iterative;
    final String finishedOnHardware;
    /** One provider job is stored, one is in the provider's queue, and one is not sent yet. */
    final String unfinishedOnHardware;

    /** Needs a running orchestrator and IBM worker. It starts the simulator worker once it has paused two campaigns. */
    ReleasedCampaigns(Api api, Cluster cluster, StandInProcess standIn, Runnable startSimulatorWorker) {
        this.api = api;
        paused = api.submit(SEVERAL_JOBS);
        cancelled = api.submit(SEVERAL_JOBS);
        api.post(paused + "/pause").expect(200);
        api.post(cancelled + "/pause").expect(200);
        startSimulatorWorker.run();
        awaitSomeShots(paused);
        awaitSomeShots(cancelled);
        api.post(cancelled + "/cancel").expect(200);

        undisturbed = finish(SEVERAL_JOBS);
        iterative = finish(TWO_CIRCUITS + "method: iterative\naccuracy: 0.002\n");
        noisy = finish(TWO_CIRCUITS + "backend: sim:bowtie\nmitigation: [readout, reference, zne]\nshots: 20000\n");
        api.post(noisy + "/analyses", "mitigation: [readout]").expect(201);

        awaitAnswer("/v1/devices", devices -> devices.findValuesAsText("name").contains(StandInProcess.DEVICE));
        finishedOnHardware = finish(ON_HARDWARE + "shots: 1000\n");
        unfinishedOnHardware = startOnHardware(cluster, standIn);
    }

    private String startOnHardware(Cluster cluster, StandInProcess standIn) {
        String accepted = "select count(*) from ibmq.provider_job where provider_id is not null";
        int jobsBefore = standIn.jobs().size();
        standIn.holdQueue(true);
        String campaign = api.submit(ON_HARDWARE + "mitigation: []\nshots: " + UNFINISHED_HARDWARE_SHOTS / 2 + "\n");
        awaitCount(cluster, accepted, jobsBefore + 1);

        // The pause lets the first provider job run, and keeps the second back until the queue is held again.
        api.post(campaign + "/pause").expect(200);
        awaitCount(cluster, "select count(*) from ibmq.campaign where intent = 'PAUSE'", 1);
        standIn.holdQueue(false);
        awaitSomeShots(campaign);
        standIn.holdQueue(true);
        api.post(campaign + "/resume").expect(200);
        awaitCount(cluster, accepted, jobsBefore + 2);
        return campaign;
    }

    private static void awaitCount(Cluster cluster, String query, long count) {
        await(query).atMost(Api.PATIENCE).until(() -> cluster.number(query) == count);
    }

    private String finish(String request) {
        String campaign = api.submit(request);
        api.awaitResult(campaign);
        return campaign;
    }

    private void awaitSomeShots(String campaign) {
        JsonNode progress = awaitAnswer(
                        campaign, answer -> answer.at("/progress/shotsDone").asLong() > 0)
                .path("progress");
        assertThat(progress.path("shotsDone").asLong())
                .isLessThan(progress.path("shots").asLong());
    }

    private JsonNode awaitAnswer(String path, Predicate<JsonNode> condition) {
        return await(path).atMost(Api.PATIENCE).until(() -> api.read(path), condition);
    }
}
