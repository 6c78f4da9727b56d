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

    private static final String ACCEPTED_PROVIDER_JOBS = "ibmq.provider_job where provider_id is not null and campaign";

    static final String ONE_FREQUENCY = WALK + "estimate: [{type: characteristic-function, at: [0.7]}]\n";
    static final String ON_HARDWARE = ONE_FREQUENCY + "backend: ibm:" + StandInProcess.DEVICE + "\n";
    static final String NOISY =
            ONE_FREQUENCY + "backend: sim:bowtie\nmitigation: [readout, reference, zne]\nshots: 20000\n";
    static final String SEVERAL_JOBS =
            WALK + "estimate: [{type: characteristic-function, period: 1000, order: 1500}]\nshots: 100\n";

    /** Only one job of a campaign is out at a time, and a provider job is small, so a campaign can stop half done. */
    static final Map<String, String> SETTINGS = Map.of(
            "PHASEWALK_WINDOW_SIMULATOR", "1",
            "PHASEWALK_IBM_MAX_SHOTS", "16384",
            "PHASEWALK_IBM_MAX_PENDING", "1",
            "PHASEWALK_IBM_POLL_INTERVAL", "200ms",
            "PHASEWALK_IBM_GATHER_TIME", "100ms");

    private final Api api;
    private final Cluster cluster;
    private final StandInProcess standIn;

    final String paused;
    final String cancelled;
    /** The same request as the paused and the cancelled campaign, run without a stop. */
    final String undisturbed;

    final String noisy;
    final String iterative;
    final String finishedOnHardware;
    /** One provider job is stored, and one is not sent yet. */
    final String pausedOnHardware;
    /** One provider job is stored, one is in the provider's queue, and one is not sent yet. */
    final String unfinishedOnHardware;

    /** Needs a running orchestrator and IBM worker. It starts the simulator worker once it has paused two campaigns. */
    ReleasedCampaigns(Api api, Cluster cluster, StandInProcess standIn, Runnable startSimulatorWorker) {
        this.api = api;
        this.cluster = cluster;
        this.standIn = standIn;
        paused = api.submit(SEVERAL_JOBS);
        cancelled = api.submit(SEVERAL_JOBS);
        api.post(paused + "/pause").expect(200);
        api.post(cancelled + "/pause").expect(200);
        startSimulatorWorker.run();
        awaitSomeShots(paused);
        awaitSomeShots(cancelled);
        api.post(cancelled + "/cancel").expect(200);

        undisturbed = finish(SEVERAL_JOBS);
        iterative = finish(ONE_FREQUENCY + "method: iterative\naccuracy: 0.002\n");
        noisy = finish(NOISY);
        api.post(noisy + "/analyses", "mitigation: [readout]").expect(201);

        awaitAnswer("/v1/devices", devices -> devices.findValuesAsText("name").contains(StandInProcess.DEVICE));
        finishedOnHardware = finish(ON_HARDWARE + "shots: 1000\n");
        // A hardware request has eight circuits with those for mitigation, so these make two and three provider jobs.
        pausedOnHardware = pauseAfterOneProviderJob(4000);
        unfinishedOnHardware = pauseAfterOneProviderJob(5000);
        standIn.holdQueue(true);
        api.post(unfinishedOnHardware + "/resume").expect(200);
        awaitRows(ACCEPTED_PROVIDER_JOBS, unfinishedOnHardware, 2);
    }

    /** The provider's queue is held until the worker has recorded the pause, so no second job can slip out. */
    private String pauseAfterOneProviderJob(int shots) {
        standIn.holdQueue(true);
        String campaign = api.submit(ON_HARDWARE + "shots: " + shots + "\n");
        awaitRows(ACCEPTED_PROVIDER_JOBS, campaign, 1);
        api.post(campaign + "/pause").expect(200);
        awaitRows("ibmq.campaign where intent = 'PAUSE' and id", campaign, 1);
        standIn.holdQueue(false);
        awaitSomeShots(campaign);
        return campaign;
    }

    /** Waits for rows in the release's ledger. The condition ends with the column that holds the campaign's id. */
    private void awaitRows(String tableAndCondition, String campaign, long count) {
        String query = "select count(*) from %s = '%s'".formatted(tableAndCondition, id(campaign));
        await(query).atMost(Api.TIMEOUT).until(() -> cluster.number(query) == count);
    }

    static String id(String campaign) {
        return campaign.substring(campaign.lastIndexOf('/') + 1);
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
        return await(path).atMost(Api.TIMEOUT).until(() -> api.read(path), condition);
    }
}
