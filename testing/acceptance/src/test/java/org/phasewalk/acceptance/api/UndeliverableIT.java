package org.phasewalk.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.acceptance.SampleRequests.MANY_JOBS;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;
import static org.phasewalk.acceptance.SampleRequests.scan;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.acceptance.FakeIbmWorker;
import org.phasewalk.rig.Api;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;

/** A message that can never get through fails its own campaign, with the reason, and holds up no other. */
@ExtendWith(ApiFixture.Shared.class)
class UndeliverableIT {
    /** A job of two circuits fits in this many bytes, and one of a thousand circuits does not. */
    private static final int SMALL_LIMIT = 3000;

    private final ApiFixture fixture;
    private final Api api;

    UndeliverableIT(ApiFixture fixture) {
        this.fixture = fixture;
        this.api = fixture.api;
    }

    @AfterEach
    void repair() throws SQLException {
        fixture.cluster.execute("drop function if exists garble cascade");
        fixture.topicClient.limitMessages(Topics.SIMULATOR_JOBS, Topics.MAX_MESSAGE_BYTES);
        fixture.topicClient.limitMessages(Topics.IBM_JOBS, Topics.MAX_MESSAGE_BYTES);
    }

    @Tag("slow")
    @Test
    void aReportThatAlwaysDeadLettersFailsItsCampaign() {
        var wrongCounts = new JobReport.CircuitCounts(0, Map.of("0", 1L), List.of());
        fixture.reports.alterAll(report -> new JobReport(
                report.campaign(),
                report.job(),
                report.attempt(),
                report.status(),
                null,
                report.reportedAt(),
                List.of(wrongCounts),
                List.of(),
                List.of()));

        String campaign = api.submit(TWO_CIRCUITS + "shots: 100");

        assertThat(awaitFailure(campaign)).contains("dead letters 3 times", "has merged counts unlike its executions");
        fixture.reports.passThrough();
        assertRetryCompletes(campaign, 200);
    }

    @Test
    void aJobThatAlwaysDeadLettersFailsItsCampaign() throws SQLException {
        fixture.cluster.execute("""
                create function garble() returns trigger language plpgsql
                    as 'begin new.payload = substr(new.payload, 1, 20); return new; end';
                create trigger garble before insert on outbox for each row execute function garble()""");

        String campaign = api.submit(TWO_CIRCUITS + "shots: 100");

        assertThat(awaitFailure(campaign)).contains("dead letters 3 times", "not a Job");
        repair();
        assertRetryCompletes(campaign, 200);
    }

    @Test
    void aJobThatKafkaRefusesFailsItsCampaignAndOthersGoOn() throws SQLException {
        fixture.topicClient.limitMessages(Topics.SIMULATOR_JOBS, SMALL_LIMIT);

        String refused = api.submit(MANY_JOBS);
        String behindIt = api.submit(TWO_CIRCUITS);

        assertThat(api.awaitEnd(behindIt).path("state").asText()).isEqualTo("completed");
        assertThat(awaitFailure(refused)).contains("max.message.bytes", Topics.SIMULATOR_JOBS);
        assertThat(api.items("/v1/dead-letters"))
                .map(letter -> "/v1/campaigns/" + letter.path("key").asText())
                .contains(refused + "/0");
        repair();
        assertRetryCompletes(refused, 6002 * 100);
    }

    @Tag("slow")
    @Test
    void aJobThatKafkaRefusesHoldsUpNoCancelOnHardware() {
        Queue<Control> controls = new ConcurrentLinkedQueue<>();
        fixture.topicClient.tap(
                List.of(Topics.CONTROLS), record -> controls.add(MessageCodec.read(record.value(), Control.class)));
        try (FakeIbmWorker worker = new FakeIbmWorker(fixture.cluster, api)) {
            worker.calibrate("refusing", 1);
            String running = api.submit(TWO_CIRCUITS + "backend: ibm:refusing");
            UUID id = worker.job(running).campaign();
            fixture.topicClient.limitMessages(Topics.IBM_JOBS, SMALL_LIMIT);
            // Its jobs are more than the outbox publishes in one batch.
            String refused = api.submit(scan(35_000) + "shots: 100\nbackend: ibm:refusing");

            api.post(running + "/cancel").expect(200);

            await().atMost(Api.TIMEOUT)
                    .untilAsserted(() -> assertThat(controls)
                            .filteredOn(control -> control.campaign().equals(id))
                            .map(Control::intent)
                            .contains(Control.Intent.CANCEL));
            assertThat(awaitFailure(refused)).contains("max.message.bytes", Topics.IBM_JOBS);
            assertThat(api.read(running).path("paid").asBoolean()).isTrue();
        }
    }

    private String awaitFailure(String campaign) {
        JsonNode ended = api.awaitEnd(campaign);
        assertThat(ended.path("state").asText()).isEqualTo("failed");
        return ended.path("reason").asText();
    }

    private void assertRetryCompletes(String campaign, long shots) {
        api.post(campaign + "/retry").expect(200);
        assertThat(api.awaitResult(campaign).at("/usage/shots").asLong()).isEqualTo(shots);
    }
}
