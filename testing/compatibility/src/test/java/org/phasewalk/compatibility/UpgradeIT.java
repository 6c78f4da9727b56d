package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.compatibility.AnswerComparison.shapeChanges;
import static org.phasewalk.compatibility.AnswerComparison.valueChanges;
import static org.phasewalk.compatibility.ServiceStarter.SIMULATOR_WORKER;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;
import static org.phasewalk.compatibility.UpgradedCluster.OPENAPI;
import static org.phasewalk.compatibility.UpgradedCluster.REQUEST_SCHEMA;
import static org.phasewalk.compatibility.UpgradedCluster.SECRET;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.compatibility.SchemaComparison.Role;
import org.phasewalk.compatibility.UpgradedCluster.ReleasedBehaviour;
import org.phasewalk.rig.Api;

/** The current services, on the database and the topics that the release left, answer as the release did. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private final UpgradedCluster upgraded = new UpgradedCluster();
    private Api api;
    private ReleasedCampaigns campaigns;
    private ReleasedBehaviour released;

    @BeforeAll
    void upgrade() throws Exception {
        upgraded.upgrade();
        api = upgraded.api();
        campaigns = upgraded.campaigns;
        released = upgraded.released;
    }

    @AfterAll
    void stop() throws IOException {
        upgraded.close();
    }

    @Test
    void openApiKeepsEveryRouteParameterStatusAndField() {
        assertThat(released.openApi().path("paths")).isNotEmpty();
        assertThat(OpenApiComparison.breakingChanges(released.openApi(), api.read(OPENAPI)))
                .isEmpty();
    }

    @Test
    void theRequestSchemaAcceptsAllThatItDid() {
        assertThat(SchemaComparison.breakingChanges(Role.REQUEST, released.requestSchema(), api.read(REQUEST_SCHEMA)))
                .isEmpty();
    }

    @Test
    void everyStoredValueIsUnchanged() {
        assertThat(upgraded.dataBeforeUpgrade.has(campaigns.unfinishedOnHardware + "/export"))
                .isTrue();
        // Hardware is offered only while a worker reaches it, and none runs between the two readings.
        ObjectNode stored = upgraded.dataBeforeUpgrade.deepCopy();
        stored.properties().removeIf(answer -> answer.getKey().startsWith("/v1/backends ibm:"));
        assertThat(valueChanges(stored, upgraded.dataAfterUpgrade)).isEmpty();
    }

    @Test
    void hardwareIsOfferedAsBeforeOnceItsWorkerRuns() {
        String backend = "ibm:" + StandInProcess.DEVICE;
        JsonNode before = upgraded.dataBeforeUpgrade.required("/v1/backends " + backend);

        await().atMost(Api.TIMEOUT)
                .untilAsserted(() -> assertThat(api.items("/v1/backends"))
                        .filteredOn(offer -> offer.path("name").asText().equals(backend))
                        .singleElement()
                        .satisfies(
                                offer -> assertThat(valueChanges(before, offer)).isEmpty()));
    }

    @Test
    void theReleasedExamplesRunWithinTheReleasedPlansAndAnswersKeepTheirShape() {
        assertThat(released.examples())
                .isNotEmpty()
                .allSatisfy((name, request) -> assertThat(
                                released.answers().path("result of " + name).has("(200 application/json)"))
                        .as("the release ran " + name)
                        .isTrue());
        assertThat(shapeChanges(released.answers(), ApiCalls.make(api, released.examples(), "added_after")))
                .isEmpty();
    }

    @Test
    void aHardwareRequestFitsTheShotsAndSecondsThatTheReleasePlanned() {
        String budget = "budget: {shots: %s, seconds: %s}"
                .formatted(
                        released.hardwarePlan().path("shots"),
                        released.hardwarePlan().path("qpuSeconds"));
        JsonNode plan = api.post("/v1/plans", ReleasedCampaigns.ON_HARDWARE + budget)
                .expect(200)
                .json();

        assertThat(shapeChanges(released.hardwarePlan(), plan)).isEmpty();
    }

    @Test
    void aQueuedCampaignRunsAndKeepsItsIdempotencyKey() {
        assertThat(api.awaitResult(upgraded.queued).path("partial").asBoolean()).isFalse();
        assertThat(api.with("Idempotency-Key", "queued").submit(ReleasedCampaigns.ONE_FREQUENCY))
                .isEqualTo(upgraded.queued);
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
    void aPausedAndARunningHardwareCampaignFinishAndRunNoShotTwice() {
        assertThat(providerJobs(campaigns.pausedOnHardware))
                .as("the provider jobs of the campaign that is still paused")
                .hasSize(1);
        api.post(campaigns.pausedOnHardware + "/resume").expect(200);

        for (String campaign : List.of(campaigns.unfinishedOnHardware, campaigns.pausedOnHardware)) {
            JsonNode result = api.awaitResult(campaign);

            List<JsonNode> jobs = providerJobs(campaign);
            assertThat(jobs.stream()
                            .mapToLong(job -> job.path("shotsRun").asLong())
                            .sum())
                    .as("the shots that the provider ran")
                    .isEqualTo(result.at("/usage/shots").asLong())
                    .isEqualTo(upgraded.dataBeforeUpgrade
                            .path(campaign)
                            .findPath("progress")
                            .path("shots")
                            .asLong());
            assertThat(field(campaign + "/executions", "providerJob"))
                    .hasSameElementsAs(jobs.stream().map(job -> job.path("id")).toList());
        }
    }

    /** A later release may estimate differently, but one that misread the stored circuits would be far off. */
    @Test
    void aNewAnalysisLiesWithinTheReleasedIntervals() {
        for (String campaign :
                List.of(campaigns.undisturbed, campaigns.noisy, campaigns.iterative, campaigns.finishedOnHardware)) {
            JsonNode first = api.read(campaign + "/analyses/1");
            JsonNode current = api.post(campaign + "/analyses").expect(201).json();

            assertThat(shapeChanges(first, current)).isEmpty();
            assertThat(current.path("usage")).isEqualTo(first.path("usage"));
            List<JsonNode> intervals = first.findParents("low");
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
        String replay = upgraded.replay(campaigns.finishedOnHardware);

        // A replay draws its own seed, so the warnings of two replays may differ.
        JsonNode releasedResult = ((ObjectNode) api.read(released.replay() + "/result")).without("warnings");
        assertThat(shapeChanges(releasedResult, api.read(replay + "/result"))).isEmpty();
        for (String name : List.of("shots", "calibration")) {
            assertThat(field(replay + "/executions", name))
                    .isEqualTo(field(campaigns.finishedOnHardware + "/executions", name));
        }
        assertThat(api.read(upgraded.replay(campaigns.noisy) + "/result").at("/replay/of"))
                .isEqualTo(api.read(campaigns.noisy).path("id"));
    }

    @Test
    void everyConsumerGroupReadsTheSameTopics() {
        assertThat(released.subscriptions()).isNotEmpty();
        await().atMost(Api.TIMEOUT)
                .untilAsserted(() -> assertThat(upgraded.groups.subscriptions()).containsAll(released.subscriptions()));
    }

    @Test
    void theReleasedCommandLineWorksWithTheCurrentServer(@TempDir Path directory) throws IOException {
        CommandSession session = new CommandSession(api, SECRET, directory);

        assertThat(session.breakingChanges(ReleasedCampaigns.id(campaigns.noisy)))
                .isEmpty();
    }

    /** Some metrics appear only once the service has done the work that they count, so this follows the others. */
    @Test
    @Order(Order.DEFAULT + 1)
    void everyMetricKeepsItsNameAndLabels() {
        assertThat(released.metrics()).isNotEmpty();
        assertThat(upgraded.metrics()).containsAll(released.metrics());
    }

    /** An upgrade replaces the orchestrators first. This test replaces a worker, so it comes last. */
    @Test
    @Order(Order.DEFAULT + 2)
    void theReleasedSimulatorWorkerServesTheCurrentOrchestrator() {
        upgraded.stop(SIMULATOR_WORKER);
        upgraded.start(RELEASE, SIMULATOR_WORKER);

        JsonNode result = api.awaitResult(api.submit(ReleasedCampaigns.NOISY + "check: false"));
        JsonNode checked = api.awaitResult(api.submit(ReleasedCampaigns.NOISY));

        assertThat(checked.findValues("bias")).isNotEmpty().allMatch(JsonNode::isNumber);

        assertThat(result.path("usage"))
                .isEqualTo(api.read(campaigns.noisy + "/analyses/1").path("usage"));
    }

    private List<JsonNode> providerJobs(String campaign) {
        String tag = "phasewalk-campaign-" + ReleasedCampaigns.id(campaign);
        return upgraded.standIn
                .jobs()
                .valueStream()
                .filter(job -> job.path("tags").toString().contains(tag))
                .toList();
    }

    private List<JsonNode> field(String list, String name) {
        return api.items(list).stream().map(item -> item.path(name)).toList();
    }
}
