package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;

/** What the worker learns from charges, and tells the orchestrator of the account. */
@ExtendWith(WorkerFixture.Shared.class)
class CostIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    CostIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    /** Without the initialisation, the estimate of two million shots and so their cost would be far too low. */
    @Test
    void aDeviceThatHardlyRestsBetweenShotsIsNotStoppedByOurOwnCost() {
        Snapshot model = SyntheticDevices.all().get(2);
        ObjectNode configuration = model.configuration().deepCopy();
        campaign.device = "own_" + campaign.id;
        fixture.ibm.addDevice(
                campaign.device, new Snapshot(configuration.put("default_rep_delay", 1), model.properties()));
        campaign.qasm = CampaignDriver.QASM.replace("cx $2", "cz $2");
        campaign.shotsPerExecution = 8000;
        campaign.start(2, 200);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs())
                .singleElement()
                .satisfies(job -> assertThat(job.seconds()).isGreaterThan(30));
    }

    @Test
    void aDeviceThatChargesMoreThanItsCalibrationSaysRaisesLaterEstimates(CampaignDriver later) {
        StandInDevice device = campaign.ownDevice();
        device.unlistedSecondsPerShot(200e-6);
        campaign.start(2, 200);
        campaign.assertPaidOnce();

        fixture.awaitStatus(status -> status.devices().stream()
                .anyMatch(each ->
                        each.name().equals(device.name()) && Math.abs(each.extraSecondsPerShot() - 200e-6) < 25e-6));
        later.device = device.name();
        later.start(2, 200);
        later.assertPaidOnce();
        // A cost is twice the estimate. By the calibration alone it would be little above the charge.
        JobRecord job = later.providerJobs().get(0);
        assertThat((double) job.cost()).isCloseTo(2 * job.seconds(), withinPercentage(5));
    }

    @Test
    void theStatusGivesTheAllowanceTheQueuesAndTheStepThatFails() {
        StandInDevice device = campaign.ownDevice();
        device.maintenance(true);
        device.jobsOfOthers(7);
        fixture.ibm.secondsLeft(600);

        ProviderStatus working = fixture.awaitStatus(status -> status.secondsLeft() != null);
        fixture.ibm.keyValid(false);
        ProviderStatus revoked = fixture.awaitStatus(status -> status.problem() != null);
        fixture.ibm.keyValid(true);

        assertThat(working.secondsLeft()).isEqualTo(600);
        assertThat(working.devices()).contains(new ProviderStatus.Reachable(device.name(), "paused", 7, 0));
        assertThat(revoked.problem().step()).isEqualTo(ProviderStatus.Step.KEY);
        assertThat(revoked.devices()).isEmpty();
    }

    /** The paper's walk at 8,192 shots has one execution of each circuit, and one round of it takes 850 s. */
    @Test
    void whatFitsTheAllowanceRunsWithItsMitigationAndTheRestWithMoreOfItAfterARecalibration() {
        StandInDevice device = campaign.ownDevice();
        fixture.ibm.secondsLeft(600);
        campaign.shotsPerExecution = 8192;
        campaign.send(campaign.job(
                0,
                1,
                IntStream.range(0, 404)
                        .mapToObj(circuit -> new Job.Binding(
                                circuit,
                                0,
                                List.of(Math.PI * circuit),
                                8192,
                                List.of(),
                                circuit,
                                circuit < 402 ? circuit / 2 : null))
                        .toList()));

        campaign.awaitReason("plan of the IBM instance is exhausted");
        assertThat(campaign.statuses()).containsOnly("Completed");
        assertThat(campaign.secondsReported()).isBetween(580.0, 600.0);
        String next = device.recalibrate().id();
        await().until(() -> fixture.published(CalibrationReport.class)
                        .filter(report -> report.device().equals(device.name()))
                        .count()
                == 2);
        fixture.ibm.secondsLeft(600);

        campaign.assertAccountedFor();
        Map<String, Set<Integer>> byCalibration = campaign.stored().entrySet().stream()
                .collect(Collectors.groupingBy(
                        run -> run.getValue().calibration(),
                        Collectors.mapping(run -> run.getKey().circuit(), Collectors.toSet())));
        assertThat(byCalibration)
                .containsKey(next)
                .hasSize(2)
                .allSatisfy((calibration, circuits) ->
                        assertThat(circuits).contains(402, 403).allMatch(circuit -> circuits.contains(circuit ^ 1)));
        assertThat(campaign.stored()).hasSize(406);
    }
}
