package org.phasewalk.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.MANY_JOBS;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.acceptance.SampleRequests;
import org.phasewalk.rig.Api;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.Topics;

/** What becomes of a campaign when reports are late, repeated, lost or wrong, and when its user steps in. */
@ExtendWith(ApiFixture.Shared.class)
class DeliveryIT {
    private static final String SEEDED = MANY_JOBS + "seed: 11";
    private static JsonNode undisturbed;

    private final ApiFixture fixture;
    private final Api api;
    private final ReportInterceptor reports;

    DeliveryIT(ApiFixture fixture) {
        this.fixture = fixture;
        this.api = fixture.api;
        this.reports = fixture.reports;
        if (undisturbed == null) {
            undisturbed = api.awaitResult(api.submit(SEEDED));
        }
    }

    @Test
    void repeatedAndReorderedReportsChangeNothing() {
        reports.hold();
        String campaign = api.submit(SEEDED);
        JobReport first = reports.report(campaign, 0);
        JobReport second = reports.report(campaign, 1);

        List.of(second, second, first, second, first).forEach(reports::deliver);
        reports.release(campaign);

        assertEndsUndisturbed(campaign);
    }

    @Test
    void aJobWhoseReportKafkaLostIsFoundFromTheDatabaseAndSentAgain() {
        reports.hold();
        String campaign = api.submit(SEEDED);
        reports.report(campaign, 0);
        reports.report(campaign, 1);

        reports.passThrough();

        assertEndsUndisturbed(campaign);
    }

    @Test
    void aPausedCampaignKeepsWhatArrivesSendsNoMoreAndOffersAPartialResult() throws SQLException {
        reports.hold();
        String campaign = api.submit(SEEDED);
        JobReport first = reports.report(campaign, 0);
        api.post(campaign + "/pause").expect(200);

        reports.deliver(first);
        JsonNode paused = fixture.awaitRead(
                campaign, view -> view.at("/progress/shotsDone").asLong() > 0);

        assertThat(paused.path("state").asText()).isEqualTo("paused");
        assertThat(fixture.cluster.number(
                        "select count(*) from job where attempt > 0 and campaign = '" + first.campaign() + "'"))
                .isEqualTo(ApiFixture.WINDOW);
        api.get(campaign + "/result").expect(409);
        JsonNode partial = api.read(campaign + "/result?partial=true");
        assertThat(partial.path("partial").asBoolean()).isTrue();
        assertThat(partial.at("/usage/circuits").asInt())
                .isEqualTo(first.circuits().size());
        assertThat(api.items(campaign + "/analyses")).isEmpty();

        api.post(campaign + "/resume").expect(200);
        reports.release(campaign);
        assertEndsUndisturbed(campaign);
    }

    @Test
    void aFailureKeepsWhatWasMeasuredAndARetryRunsOnlyWhatIsMissing() {
        reports.hold();
        String campaign = api.submit(SEEDED);
        JobReport whole = reports.report(campaign, 0);
        JobReport failure =
                altered(whole, JobReport.Status.FAILED, whole.circuits().subList(0, 5));

        reports.deliver(failure);
        JsonNode failed = api.awaitEnd(campaign);
        assertThat(failed.path("state").asText()).isEqualTo("failed");
        assertThat(failed.path("reason").asText()).isEqualTo(failure.reason());
        assertThat(api.items(campaign + "/executions")).hasSize(5);

        api.post(campaign + "/retry").expect(200);
        JobReport rest = reports.report(campaign, 0, 2);
        assertThat(rest.circuits().stream()
                        .mapToInt(circuit -> circuit.executions().size())
                        .sum())
                .isEqualTo(whole.circuits().size() - 5);

        reports.deliver(failure);
        reports.deliver(rest);
        reports.deliver(reports.report(campaign, 1, 2));
        reports.passThrough();
        assertEndsUndisturbed(campaign);
    }

    @Test
    void aCancelledCampaignStoresLateCountsAndCanBeRetried() {
        reports.hold();
        String campaign = api.submit(SEEDED);
        JobReport late = reports.report(campaign, 1);
        api.post(campaign + "/cancel").expect(200);

        reports.deliver(late);
        JsonNode cancelled = fixture.awaitRead(
                campaign, view -> view.at("/progress/shotsDone").asLong() > 0);

        assertThat(cancelled.path("state").asText()).isEqualTo("cancelled");
        api.post(campaign + "/resume").expect(409);
        reports.passThrough();
        api.post(campaign + "/retry").expect(200);
        assertEndsUndisturbed(campaign);
    }

    @Test
    void anIterativeCampaignStoppedBetweenRoundsIsPartialAndGoesOnFromItsStoredCounts() {
        String request = SampleRequests.ITERATIVE + "seed: 12";
        JsonNode whole = api.awaitResult(api.submit(request));
        reports.hold();
        String campaign = api.submit(request);
        JobReport firstRound = reports.report(campaign, 0);
        api.post(campaign + "/pause").expect(200);

        reports.release(campaign);
        fixture.awaitRead(campaign, view -> view.at("/progress/shotsDone").equals(view.at("/progress/shots")));
        assertThat(api.read(campaign + "/result?partial=true").path("partial").asBoolean())
                .isTrue();
        api.post(campaign + "/resume").expect(200);

        JsonNode result = api.awaitResult(campaign);
        assertThat(result.path("partial").asBoolean()).isFalse();
        assertThat(result.path("quantities")).isEqualTo(whole.path("quantities"));
        assertThat(result.at("/usage/circuits").asInt())
                .isGreaterThan(firstRound.circuits().size());
        assertThat(result.at("/usage/oracleCalls").asLong())
                .isGreaterThan(result.at("/usage/shots").asLong());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SampleRequests.WALK + "shots: 20000000",
                "process: {type: correlated-walk, values: [2, -1], steps: 30000, p: 0.3, q: 0.6}\nshots: 1"
            })
    void aJobWithALargeReportOrMessageTakesMoreOfTheWindow(String request) throws SQLException {
        reports.hold();
        String campaign = api.submit(request + "\nestimate: [{type: characteristic-function, period: 9, order: 100}]");
        String jobs = "select count(*) from job where campaign = '"
                + api.read(campaign).path("id").asText() + "'";

        assertThat(fixture.cluster.number(jobs)).isGreaterThan(ApiFixture.WINDOW);
        assertThat(fixture.cluster.number(jobs + " and attempt > 0")).isEqualTo(1);
        api.post(campaign + "/cancel").expect(200);
        reports.report(campaign, 0);
    }

    @Test
    void aRunBeyondThePlanDoesNotStandInForOneThatIsMissing() {
        reports.hold();
        String campaign = api.submit(TWO_CIRCUITS + "shots: 100");
        JobReport real = reports.report(campaign, 0);
        Map<String, Long> counts = Map.of("0", 100L);
        var extra = new JobReport.Execution(1, 100, counts, 0, null, null, Instant.now());

        reports.deliver(altered(
                real,
                JobReport.Status.COMPLETED,
                List.of(real.circuits().get(0), new JobReport.CircuitCounts(1, counts, List.of(extra)))));

        assertThat(api.awaitEnd(campaign).path("reason").asText()).contains("executions missing");
        reports.passThrough();
        api.post(campaign + "/retry").expect(200);
        JsonNode usage = api.awaitResult(campaign).path("usage");
        assertThat(usage.path("circuits").asInt()).isEqualTo(2);
        assertThat(usage.path("shots").asLong()).isEqualTo(300);
        assertThat(usage.path("oracleCalls").asLong()).isEqualTo(300);
    }

    @Test
    void countsThatDoNotAddUpAreNeverStored() {
        reports.hold();
        String campaign = api.submit(TWO_CIRCUITS + "shots: 100");
        JobReport real = reports.report(campaign, 0);
        Map<String, Long> counts = Map.of("0", 99L);
        var execution = new JobReport.Execution(0, 100, counts, 0, null, null, Instant.now());

        reports.deliver(altered(
                real, JobReport.Status.COMPLETED, List.of(new JobReport.CircuitCounts(0, counts, List.of(execution)))));

        assertThat(awaitDeadLetter(real.key()).path("reason").asText()).contains("do not add up");
        assertThat(api.items(campaign + "/executions")).isEmpty();
        reports.release(campaign);
        assertThat(api.awaitResult(campaign).at("/usage/shots").asLong()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.SIMULATOR_JOBS, Topics.RESULTS, Topics.CALIBRATIONS})
    void anUnreadableRecordBecomesADeadLetterThatCanBeSentAgainAndStopsNothing(String topic) {
        byte[] garbage = "{not a message".getBytes(UTF_8);
        fixture.topicClient.publish(topic, topic, garbage);

        JsonNode letter = awaitDeadLetter(topic);
        String path = "/v1/dead-letters/" + letter.path("id").asLong();

        assertThat(letter.path("topic").asText()).isEqualTo(topic);
        assertThat(api.get(path + "/payload").bytes()).isEqualTo(garbage);
        assertThat(api.post(path + "/resend")
                        .expect(200)
                        .json()
                        .path("resentAt")
                        .isTextual())
                .isTrue();
        fixture.awaitRead(
                "/v1/dead-letters",
                page -> page.at("/items/0/id").asLong() > letter.path("id").asLong());
        assertThat(api.awaitEnd(api.submit(TWO_CIRCUITS)).path("state").asText())
                .isEqualTo("completed");
    }

    private JsonNode awaitDeadLetter(String key) {
        return fixture.awaitRead(
                        "/v1/dead-letters",
                        page -> page.at("/items/0/key").asText().equals(key))
                .at("/items/0");
    }

    private void assertEndsUndisturbed(String campaign) {
        JsonNode result = api.awaitResult(campaign);
        assertThat(result.path("usage")).isEqualTo(undisturbed.path("usage"));
        assertThat(result.path("quantities")).isEqualTo(undisturbed.path("quantities"));
        assertThat(result.path("analysis").asInt()).isEqualTo(1);
    }

    private static JobReport altered(
            JobReport report, JobReport.Status status, List<JobReport.CircuitCounts> circuits) {
        return new JobReport(
                report.campaign(),
                report.job(),
                report.attempt(),
                status,
                "the device caught fire",
                Instant.now(),
                circuits,
                List.of(),
                List.of());
    }
}
