package org.phasewalk.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.compatibility.AnswerComparison.shapeChanges;
import static org.phasewalk.compatibility.AnswerComparison.valueChanges;
import static org.phasewalk.compatibility.Distribution.CURRENT;
import static org.phasewalk.compatibility.Distribution.RELEASE;
import static org.phasewalk.compatibility.ServiceStarter.IBM_WORKER;
import static org.phasewalk.compatibility.ServiceStarter.ORCHESTRATOR;
import static org.phasewalk.compatibility.ServiceStarter.SIMULATOR_WORKER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.compatibility.SchemaComparison.Role;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.Service;
import org.phasewalk.rig.Wire;
import org.phasewalk.schema.Topics;

/** The released services fill a PostgreSQL and a Kafka, and stop. The current services then take over. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private static final String SECRET = "a-secret-for-the-upgrade";
    private static final String OPENAPI = "/q/openapi?format=json";
    private static final String REQUEST_SCHEMA = "/v1/request-schema";
    private static final Pattern METRIC = Pattern.compile("(?m)^(phasewalk_\\w+)(\\{.*})? ");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

    private final Map<String, Service> running = new HashMap<>();
    private Cluster cluster;
    private StandInProcess standIn;
    private ServiceStarter starter;
    private ConsumerGroups groups;
    private Api api;

    private ReleasedCampaigns campaigns;
    private Map<String, String> examples;
    private String queued;
    private String releasedReplay;
    private JsonNode releasedHardwarePlan;
    private JsonNode releasedOpenApi;
    private JsonNode releasedRequestSchema;
    private JsonNode releasedAnswers;
    private JsonNode releasedData;
    private JsonNode dataAfterUpgrade;
    private Set<String> releasedSubscriptions;
    private Set<String> releasedMetrics;

    @BeforeAll
    void upgrade() throws Exception {
        cluster = new Cluster("upgrade", Cluster.QUICK_START);
        standIn = new StandInProcess();
        starter = new ServiceStarter(cluster, standIn);
        groups = new ConsumerGroups(cluster);
        useTheRelease();
        stopTheRelease();

        // The workers start later, so that nothing changes the data between the two readings.
        start(CURRENT, ORCHESTRATOR);
        dataAfterUpgrade = StoredData.read(api);
        start(CURRENT, SIMULATOR_WORKER);
        start(CURRENT, IBM_WORKER);
        standIn.holdQueue(false);
    }

    private void useTheRelease() throws Exception {
        start(RELEASE, ORCHESTRATOR);
        start(RELEASE, IBM_WORKER);
        campaigns = new ReleasedCampaigns(api, cluster, standIn, () -> start(RELEASE, SIMULATOR_WORKER));
        try (Wire wire = new Wire(cluster)) {
            wire.publish(Topics.RESULTS, "unreadable", "not a report".getBytes(UTF_8));
        }
        await("the dead letter")
                .atMost(Api.PATIENCE)
                .until(() -> !api.items("/v1/dead-letters").isEmpty());

        examples = ApiCalls.examplesWithTightBudgets(api);
        releasedAnswers = ApiCalls.make(api, examples, "added_before");
        releasedReplay = replay(campaigns.finishedOnHardware);
        releasedHardwarePlan =
                api.post("/v1/plans", ReleasedCampaigns.ON_HARDWARE).expect(200).json();
        releasedOpenApi = api.read(OPENAPI);
        releasedRequestSchema = api.read(REQUEST_SCHEMA);
        await("a consumer for every topic").atMost(Api.PATIENCE).until(groups::coverAllTopics);
        releasedSubscriptions = groups.subscriptions();
        releasedMetrics = metrics();
    }

    private void stopTheRelease() {
        running.remove(SIMULATOR_WORKER).close();
        running.remove(IBM_WORKER).close();
        await("the last reports").atMost(Api.PATIENCE).until(groups::haveReadEverything);
        queued = api.with("Idempotency-Key", "queued").submit(ReleasedCampaigns.TWO_CIRCUITS);
        releasedData = StoredData.read(api);
        running.remove(ORCHESTRATOR).close();
    }

    private void start(Distribution distribution, String name) {
        Map<String, String> settings = new HashMap<>(ReleasedCampaigns.SETTINGS);
        settings.put("PHASEWALK_TOKENS", "tester:run:" + SECRET);
        running.put(name, starter.start(distribution, name, settings));
        api = running.get(ORCHESTRATOR).api().withToken(SECRET);
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {groups, starter, standIn, cluster}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void openApiKeepsEveryRouteParameterStatusAndField() {
        assertThat(releasedOpenApi.path("paths")).isNotEmpty();
        assertThat(OpenApiComparison.breakingChanges(releasedOpenApi, api.read(OPENAPI)))
                .isEmpty();
    }

    @Test
    void theRequestSchemaAcceptsAllThatItDid() {
        assertThat(SchemaComparison.breakingChanges(Role.REQUEST, releasedRequestSchema, api.read(REQUEST_SCHEMA)))
                .isEmpty();
    }

    @Test
    void everyStoredValueIsUnchanged() {
        assertThat(releasedData.has(campaigns.unfinishedOnHardware + "/export")).isTrue();
        assertThat(valueChanges(releasedData, dataAfterUpgrade)).isEmpty();
    }

    @Test
    void theReleasedExamplesRunWithinTheReleasedPlansAndAnswersKeepTheirShape() {
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy((name, request) -> assertThat(
                                releasedAnswers.path("result of " + name).has("(200 application/json)"))
                        .as("the release ran " + name)
                        .isTrue());
        assertThat(shapeChanges(releasedAnswers, ApiCalls.make(api, examples, "added_after")))
                .isEmpty();
    }

    @Test
    void aHardwareRequestFitsTheShotsAndSecondsThatTheReleasePlanned() {
        String budget = "budget: {shots: %s, seconds: %s}"
                .formatted(releasedHardwarePlan.path("shots"), releasedHardwarePlan.path("qpuSeconds"));
        JsonNode plan = api.post("/v1/plans", ReleasedCampaigns.ON_HARDWARE + budget)
                .expect(200)
                .json();

        assertThat(shapeChanges(releasedHardwarePlan, plan)).isEmpty();
    }

    @Test
    void aQueuedCampaignRunsAndKeepsItsIdempotencyKey() {
        assertThat(api.awaitResult(queued).path("partial").asBoolean()).isFalse();
        assertThat(api.with("Idempotency-Key", "queued").submit(ReleasedCampaigns.TWO_CIRCUITS))
                .isEqualTo(queued);
    }

    @Test
    void aPausedAndACancelledCampaignEndWithTheCountsOfAnUndisturbedRun() {
        api.post(campaigns.paused + "/resume").expect(200);
        api.post(campaigns.cancelled + "/retry").expect(200);

        for (String campaign : List.of(campaigns.paused, campaigns.cancelled)) {
            JsonNode usage = api.awaitResult(campaign).path("usage");
            assertThat(usage)
                    .isEqualTo(api.read(campaigns.undisturbed + "/result").path("usage"));
            assertThat(field(campaign + "/executions", "counts"))
                    .isEqualTo(field(campaigns.undisturbed + "/executions", "counts"));
        }
    }

    @Test
    void theHardwareCampaignFinishesAndRunsNoShotTwice() {
        String campaign = campaigns.unfinishedOnHardware;
        JsonNode result = api.awaitResult(campaign);

        String tag = "phasewalk-campaign-" + result.path("campaign").asText();
        List<JsonNode> jobs = standIn.jobs()
                .valueStream()
                .filter(job -> job.path("tags").toString().contains(tag))
                .toList();
        assertThat(jobs).hasSize(3);
        assertThat(jobs.stream().mapToLong(job -> job.path("shotsRun").asLong()).sum())
                .isEqualTo(result.at("/usage/shots").asLong())
                .isEqualTo(ReleasedCampaigns.UNFINISHED_HARDWARE_SHOTS);
        assertThat(field(campaign + "/executions", "providerJob"))
                .hasSameElementsAs(jobs.stream().map(job -> job.path("id")).toList());
    }

    /** A later release may estimate differently, but one that misread the stored circuits would be far off. */
    @Test
    void aNewAnalysisLiesWithinTheReleasedIntervals() {
        for (String campaign :
                List.of(campaigns.undisturbed, campaigns.noisy, campaigns.iterative, campaigns.finishedOnHardware)) {
            JsonNode released = api.read(campaign + "/analyses/1");
            JsonNode current = api.post(campaign + "/analyses").expect(201).json();

            assertThat(shapeChanges(released, current)).isEmpty();
            assertThat(current.path("usage")).isEqualTo(released.path("usage"));
            List<JsonNode> intervals = released.findParents("low");
            List<JsonNode> values = current.findValues("value");
            assertThat(values).isNotEmpty().hasSameSizeAs(intervals);
            for (int i = 0; i < values.size(); i++) {
                assertThat(values.get(i).asDouble())
                        .isBetween(
                                intervals.get(i).path("low").asDouble(),
                                intervals.get(i).path("high").asDouble());
            }
        }
    }

    @Test
    void aReplayRunsTheStoredCircuitsUnderTheStoredCalibrations() {
        String replay = replay(campaigns.finishedOnHardware);

        assertThat(shapeChanges(api.read(releasedReplay + "/result"), api.read(replay + "/result")))
                .isEmpty();
        for (String name : List.of("shots", "calibration")) {
            assertThat(field(replay + "/executions", name))
                    .isEqualTo(field(campaigns.finishedOnHardware + "/executions", name));
        }
        assertThat(api.read(replay(campaigns.noisy) + "/result").at("/replay/of"))
                .isEqualTo(api.read(campaigns.noisy).path("id"));
    }

    @Test
    void everyConsumerGroupReadsTheSameTopics() {
        assertThat(releasedSubscriptions).isNotEmpty();
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(groups.subscriptions()).containsAll(releasedSubscriptions));
    }

    @Test
    void theReleasedCommandLineWorksWithTheCurrentServer(@TempDir Path directory) throws IOException {
        CommandSession session = new CommandSession(api, SECRET, directory);

        assertThat(session.breakingChanges(campaigns.noisy.substring("/v1/campaigns/".length())))
                .isEmpty();
    }

    /** Some metrics appear only once the service has done the work that they count, so this test comes last. */
    @Test
    @Order(Integer.MAX_VALUE)
    void everyMetricKeepsItsNameAndLabels() {
        assertThat(releasedMetrics).isNotEmpty();
        assertThat(metrics()).containsAll(releasedMetrics);
    }

    private Set<String> metrics() {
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

    private String replay(String campaign) {
        String replay = api.post(campaign + "/replay").expect(202).header("Location");
        api.awaitResult(replay);
        return replay;
    }

    private List<JsonNode> field(String list, String name) {
        return api.items(list).stream().map(item -> item.path(name)).toList();
    }
}
