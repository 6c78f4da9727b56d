package org.phasewalk.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.compatibility.ServiceStarter.IBM_WORKER;
import static org.phasewalk.compatibility.ServiceStarter.ORCHESTRATOR;
import static org.phasewalk.compatibility.ServiceStarter.SIMULATOR_WORKER;
import static org.phasewalk.compatibility.UnpackedArchive.CURRENT;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Topics;

/** The released services fill a PostgreSQL and a Kafka, and stop. The current services then take over. */
final class UpgradedCluster implements AutoCloseable {
    static final String SECRET = "a-secret-for-the-upgrade";
    static final String OPENAPI = "/q/openapi?format=json";
    static final String REQUEST_SCHEMA = "/v1/request-schema";

    private static final Pattern METRIC = Pattern.compile("(?m)^(phasewalk_\\w+)(\\{.*})? ");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

    /** What the release answered while it ran. The replay is the path of one of the finished hardware campaign. */
    record ReleasedBehaviour(
            Map<String, String> examples,
            JsonNode answers,
            String replay,
            JsonNode hardwarePlan,
            JsonNode openApi,
            JsonNode requestSchema,
            Set<String> subscriptions,
            Set<String> metrics) {}

    private final Map<String, ServiceProcess> running = new HashMap<>();
    private final Cluster cluster = new Cluster("upgrade", Cluster.QUICK_START);
    private ServiceStarter starter;

    StandInProcess standIn;
    ConsumerGroups groups;
    ReleasedCampaigns campaigns;
    ReleasedBehaviour released;
    /** A campaign that the release accepted after its workers had stopped. */
    String queued;

    JsonNode dataBeforeUpgrade;
    JsonNode dataAfterUpgrade;

    /** This is not the constructor, so that {@link #close} can end what a failed upgrade had started. */
    void upgrade() throws Exception {
        standIn = new StandInProcess();
        starter = new ServiceStarter(cluster, standIn);
        groups = new ConsumerGroups(cluster);
        start(RELEASE, ORCHESTRATOR);
        start(RELEASE, IBM_WORKER);
        campaigns = new ReleasedCampaigns(api(), cluster, standIn, () -> start(RELEASE, SIMULATOR_WORKER));
        storeDeadLetter();
        released = observeRelease();

        stop(SIMULATOR_WORKER);
        stop(IBM_WORKER);
        await("the last reports").atMost(Api.TIMEOUT).until(groups::haveReadEverything);
        queued = api().with("Idempotency-Key", "queued").submit(ReleasedCampaigns.ONE_FREQUENCY);
        dataBeforeUpgrade = StoredData.read(api());
        stop(ORCHESTRATOR);

        // The workers start later, so that nothing changes the data between the two readings.
        start(CURRENT, ORCHESTRATOR);
        dataAfterUpgrade = StoredData.read(api());
        start(CURRENT, SIMULATOR_WORKER);
        start(CURRENT, IBM_WORKER);
        standIn.holdQueue(false);
    }

    private void storeDeadLetter() throws Exception {
        try (TopicClient topicClient = new TopicClient(cluster)) {
            topicClient.publish(Topics.RESULTS, "unreadable", "not a report".getBytes(UTF_8));
        }
        await("the dead letter")
                .atMost(Api.TIMEOUT)
                .until(() -> !api().items("/v1/dead-letters").isEmpty());
    }

    private ReleasedBehaviour observeRelease() throws Exception {
        // The broker has today's topics as well, and the release need not know those.
        List<String> topics = RELEASE.topics();
        await("a consumer for each of " + topics).atMost(Api.TIMEOUT).until(() -> groups.cover(topics));
        Api api = api();
        Map<String, String> examples = ApiCalls.examplesWithTightBudgets(api);
        return new ReleasedBehaviour(
                examples,
                ApiCalls.make(api, examples, "added_before"),
                replay(campaigns.finishedOnHardware),
                api.post("/v1/plans", ReleasedCampaigns.ON_HARDWARE).expect(200).json(),
                api.read(OPENAPI),
                api.read(REQUEST_SCHEMA),
                groups.subscriptions(),
                metrics());
    }

    /** The API of the orchestrator that is running now. */
    Api api() {
        return running.get(ORCHESTRATOR).api().withToken(SECRET);
    }

    void start(UnpackedArchive archive, String service) {
        Map<String, String> settings = new HashMap<>(ReleasedCampaigns.SETTINGS);
        settings.put("PHASEWALK_TOKENS", "tester:run:" + SECRET);
        settings.put("PHASEWALK_WORKER_STATE", cluster.scratch("worker-state").toString());
        if (archive == CURRENT) {
            // The released stand-in, unlike IBM, refuses sweeps.
            settings.put("PHASEWALK_IBM_SWEEPS", "false");
        }
        running.put(service, starter.start(archive, service, settings));
    }

    void stop(String service) {
        running.remove(service).close();
    }

    /** Replays a campaign to the end, and returns the replay's path. */
    String replay(String campaign) {
        String replay = api().post(campaign + "/replay").expect(202).header("Location");
        api().awaitResult(replay);
        return replay;
    }

    /** A line for each metric of each running service, and one for each of the metric's labels. */
    Set<String> metrics() {
        Set<String> names = new TreeSet<>();
        running.forEach((service, process) -> METRIC.matcher(process.api()
                        .withToken(SECRET)
                        .get("/q/metrics")
                        .expect(200)
                        .text())
                .results()
                .forEach(sample -> {
                    String name = service + " " + sample.group(1);
                    names.add(name);
                    LABEL.matcher(sample.group()).results().forEach(label -> names.add(name + " " + label.group(1)));
                }));
        return names;
    }

    @Override
    public void close() throws IOException {
        try (cluster;
                StandInProcess provider = standIn;
                ServiceStarter services = starter;
                ConsumerGroups admin = groups) {
            running.clear();
        }
    }
}
