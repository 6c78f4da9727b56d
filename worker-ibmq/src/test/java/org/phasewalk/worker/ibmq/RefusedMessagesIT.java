package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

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
    void mendTopics() {
        fixture.topicClient.limitMessages(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);
        fixture.topicClient.limitMessages(Topics.CALIBRATIONS, Topics.MAX_MESSAGE_BYTES);
    }

    @Test
    void aRefusedReportGoesInSmallerParts() {
        fixture.topicClient.limitMessages(Topics.RESULTS, FITS_SMALL_CALIBRATION);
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
    void countsThatFitNoMessageFailTheirCampaignAloneAndARetryDeliversThemUnpaid(CampaignDriver other) {
        fixture.topicClient.limitMessages(Topics.RESULTS, FITS_STATUS_ONLY);
        campaign.start();

        assertThat(campaign.awaitAll(Status.FAILED).reason())
                .contains("Kafka refuses", "max.message.bytes", Topics.RESULTS, "retry");
        assertThat(campaign.shotsStored()).isZero();
        other.control(Control.Intent.CANCEL);
        other.revision--;
        other.start();
        other.awaitAll(Status.CANCELLED);

        fixture.topicClient.limitMessages(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);
        campaign.retry(true);
        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    @Tag("slow")
    void refusedCountsArriveWithoutARetryOnceTheTopicIsMended() {
        fixture.topicClient.limitMessages(Topics.RESULTS, FITS_STATUS_ONLY);
        campaign.start();
        campaign.awaitAll(Status.FAILED);
        fixture.topicClient.limitMessages(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);

        campaign.assertPaidOnce();
    }

    @Test
    @Tag("slow")
    void aFailureThatKafkaRefusesTooIsReportedOnceTheTopicIsMended() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        fixture.topicClient.limitMessages(Topics.RESULTS, 100);
        campaign.start();
        await().until(() -> fixture.cluster.number(
                        "select count(*) from ibmq.job where status = 'FAILED' and campaign = '" + campaign.id + "'")
                == 1);
        fixture.topicClient.limitMessages(Topics.RESULTS, Topics.MAX_MESSAGE_BYTES);

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("max.message.bytes");
        device.holdQueue(false);
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    @Tag("slow")
    void aRefusedCalibrationBlocksNoOtherAndIsPublishedOnceTheTopicIsMended() {
        fixture.topicClient.limitMessages(Topics.CALIBRATIONS, FITS_SMALL_CALIBRATION);
        String large = "large_" + campaign.id;
        fixture.ibm.addDevice(large, fixture.ibm.device("standin_heavyhex").snapshot());
        await().until(() ->
                fixture.cluster.number("select count(*) from ibmq.calibration where device = '" + large + "'") == 1);
        StandInDevice small = campaign.ownDevice();
        await().until(() -> published(small.name()) == 1);
        small.recalibrate();

        await().until(() -> published(small.name()) == 2);
        assertThat(published(large)).isZero();
        fixture.topicClient.limitMessages(Topics.CALIBRATIONS, Topics.MAX_MESSAGE_BYTES);
        await().until(() -> published(large) == 1);
    }

    private long published(String device) {
        return fixture.published(CalibrationReport.class)
                .filter(report -> report.device().equals(device))
                .count();
    }
}
