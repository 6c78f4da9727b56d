package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.StandInDevice;

/** Topics whose {@code max.message.bytes} is too small for some of what the worker publishes. */
@ExtendWith(WorkerFixture.Shared.class)
class RefusedMessagesIT {
    /** Enough for the calibration of five qubits, and too little for that of the heavy-hex device. */
    private static final int FITS_SMALL_CALIBRATION = 6000;
    /** Enough for a report without counts, and too little for any calibration. */
    private static final int FITS_STATUS_ONLY = 900;

    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    RefusedMessagesIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    @AfterEach
    void mendTopics() throws ExecutionException, InterruptedException {
        limit(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);
        limit(Topics.CALIBRATIONS, Topics.MAX_MESSAGE_BYTES);
    }

    @Test
    void aRefusedReportGoesInSmallerParts() throws Exception {
        limit(Topics.RESULTS, FITS_SMALL_CALIBRATION);
        campaign.start(100, 4);

        await().untilAsserted(() -> assertThat(campaign.stored()).hasSize(400));
        assertThat(campaign.shotsStored()).isEqualTo(campaign.shotsRun()).isEqualTo(400_000);
        assertThat(campaign.reports()).extracting(JobReport::status).containsOnly(Status.WAITING);
        assertThat(campaign.reports())
                .filteredOn(report -> !report.circuits().isEmpty())
                .hasSizeGreaterThan(1)
                .allSatisfy(part -> assertThat(part.calibrations()).hasSize(1));
        assertThat(fixture.worker.api().get("/q/health").status()).isEqualTo(200);
    }

    @Test
    void countsThatFitNoMessageFailTheirCampaignAloneAndARetryDeliversThemUnpaid(CampaignDriver other)
            throws Exception {
        limit(Topics.RESULTS, FITS_STATUS_ONLY);
        campaign.start();

        assertThat(campaign.awaitAll(Status.FAILED).reason())
                .contains("Kafka refuses", "max.message.bytes", Topics.RESULTS, "retry");
        assertThat(campaign.shotsStored()).isZero();
        other.control(Control.Intent.CANCEL);
        other.revision--;
        other.start();
        other.awaitAll(Status.CANCELLED);

        limit(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);
        campaign.retry(true);
        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    @Tag("slow")
    void refusedCountsArriveWithoutARetryOnceTheTopicIsMended() throws Exception {
        limit(Topics.RESULTS, FITS_STATUS_ONLY);
        campaign.start();
        campaign.awaitAll(Status.FAILED);
        limit(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);

        campaign.assertPaidOnce();
    }

    @Test
    @Tag("slow")
    void aFailureThatKafkaRefusesTooIsReportedOnceTheTopicIsMended() throws Exception {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        limit(Topics.RESULTS, 100);
        campaign.start();
        await().until(() -> fixture.cluster.number(
                        "select count(*) from ibmq.job where status = 'FAILED' and campaign = '" + campaign.id + "'")
                == 1);
        limit(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("max.message.bytes");
        device.holdQueue(false);
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    @Tag("slow")
    void aRefusedCalibrationBlocksNoOtherAndIsPublishedOnceTheTopicIsMended() throws Exception {
        limit(Topics.CALIBRATIONS, FITS_SMALL_CALIBRATION);
        String large = "large_" + campaign.id;
        fixture.ibm.addDevice(large, fixture.ibm.device("standin_heavyhex").snapshot());
        await().until(() ->
                fixture.cluster.number("select count(*) from ibmq.calibration where device = '" + large + "'") == 1);
        StandInDevice small = campaign.ownDevice();
        await().until(() -> published(small.name()) == 1);
        small.recalibrate();

        await().until(() -> published(small.name()) == 2);
        assertThat(published(large)).isZero();
        limit(Topics.CALIBRATIONS, Topics.MAX_MESSAGE_BYTES);
        await().until(() -> published(large) == 1);
    }

    private long published(String device) {
        return fixture.published(CalibrationReport.class)
                .filter(report -> report.device().equals(device))
                .count();
    }

    private void limit(String topic, int bytes) throws ExecutionException, InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        ConfigEntry entry = new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(bytes));
        try (Admin admin =
                Admin.create(Map.of("bootstrap.servers", fixture.cluster.kafka().bootstrapServers()))) {
            admin.incrementalAlterConfigs(Map.of(resource, List.of(new AlterConfigOp(entry, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            await().until(() -> admin.describeConfigs(List.of(resource))
                    .all()
                    .get()
                    .get(resource)
                    .get(entry.name())
                    .value()
                    .equals(entry.value()));
        }
    }
}
