package org.phasewalk.orchestrator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.orchestrator.campaign.CampaignState.CANCELLED;
import static org.phasewalk.orchestrator.campaign.CampaignState.COMPLETED;
import static org.phasewalk.orchestrator.campaign.CampaignState.FAILED;
import static org.phasewalk.orchestrator.campaign.CampaignState.PAUSED;
import static org.phasewalk.orchestrator.campaign.CampaignState.QUEUED;
import static org.phasewalk.orchestrator.campaign.CampaignState.RUNNING;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;

class CampaignTest {
    private static final Budget NO_CAPS = new Budget(null, null);
    private static final Extent ONE_JOB = new Extent(1, 2, 2, 200);
    private static final String REFUSED = "refused";

    @Test
    void aQueuedCampaignStartsWhenAWorkerReports() {
        assertThat(movesFrom(CampaignTest::queued))
                .isEqualTo(moves(PAUSED, QUEUED, CANCELLED, REFUSED, FAILED, RUNNING, REFUSED));
    }

    @Test
    void aRunningCampaignCannotCompleteWhileJobsRemain() {
        assertThat(movesFrom(CampaignTest::running))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, RUNNING, REFUSED));
    }

    @Test
    void aMeasuredCampaignCompletes() {
        assertThat(movesFrom(CampaignTest::measured))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, RUNNING, COMPLETED));
    }

    @Test
    void aPausedCampaignStaysPausedWhateverWorkersSay() {
        assertThat(movesFrom(() -> after(measured(), Campaign::pause)))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, PAUSED, REFUSED));
    }

    @Test
    void aCompletedCampaignNeverChanges() {
        assertThat(movesFrom(() -> after(measured(), Campaign::complete)))
                .isEqualTo(moves(REFUSED, REFUSED, REFUSED, REFUSED, COMPLETED, COMPLETED, REFUSED));
    }

    @Test
    void aFailedCampaignCanBeRetriedOrCancelled() {
        assertThat(movesFrom(() -> after(running(), campaign -> campaign.fail("a cause"))))
                .isEqualTo(moves(REFUSED, REFUSED, CANCELLED, RUNNING, FAILED, FAILED, REFUSED));
    }

    @Test
    void aCancelledCampaignCanOnlyBeRetried() {
        assertThat(movesFrom(() -> after(queued(), Campaign::cancel)))
                .isEqualTo(moves(REFUSED, REFUSED, CANCELLED, QUEUED, CANCELLED, CANCELLED, REFUSED));
    }

    @Test
    void aRetryClearsTheFailureAndReplacesOnlyTheCapsThatItGives() {
        Campaign campaign = after(running(), failing -> failing.fail("over budget"));
        int revision = campaign.revision();

        campaign.retry(new Budget(null, 60.0));

        assertThat(campaign.budget()).isEqualTo(new Budget(1000L, 60.0));
        assertThat(campaign.view().reason()).isNull();
        assertThat(campaign.view().finishedAt()).isNull();
        assertThat(campaign.revision()).isGreaterThan(revision);
    }

    private static List<Object> moves(
            Object pause, Object resume, Object cancel, Object retry, Object fail, Object report, Object complete) {
        return List.of(
                "pause: " + pause,
                "resume: " + resume,
                "cancel: " + cancel,
                "retry: " + retry,
                "fail: " + fail,
                "report: " + report,
                "complete: " + complete);
    }

    private static List<String> movesFrom(Supplier<Campaign> start) {
        Map<String, Consumer<Campaign>> moves = new LinkedHashMap<>();
        moves.put("pause", Campaign::pause);
        moves.put("resume", Campaign::resume);
        moves.put("cancel", Campaign::cancel);
        moves.put("retry", campaign -> campaign.retry(NO_CAPS));
        moves.put("fail", campaign -> campaign.fail("a cause"));
        moves.put("report", campaign -> campaign.heardFromWorker(null));
        moves.put("complete", Campaign::complete);
        return moves.entrySet().stream()
                .map(move -> move.getKey() + ": " + outcome(start.get(), move.getValue()))
                .toList();
    }

    private static Object outcome(Campaign campaign, Consumer<Campaign> move) {
        CampaignView before = campaign.view();
        try {
            return after(campaign, move).state();
        } catch (Refusal refusal) {
            assertThat(refusal.problem().status()).isEqualTo(409);
            assertThat(campaign.view()).isEqualTo(before);
            return REFUSED;
        }
    }

    private static Campaign after(Campaign campaign, Consumer<Campaign> move) {
        move.accept(campaign);
        return campaign;
    }

    private static Campaign queued() {
        Campaign campaign = new Campaign(new Campaign.Terms(
                null, Backend.parse("ideal"), 1, 8192, new Budget(1000L, 5.0), List.of(), null, "local"));
        campaign.plan(ONE_JOB);
        campaign.plan(ONE_JOB);
        return campaign;
    }

    private static Campaign running() {
        Campaign campaign = queued();
        campaign.advance(ONE_JOB);
        campaign.heardFromWorker(null);
        return campaign;
    }

    private static Campaign measured() {
        return after(running(), campaign -> campaign.advance(ONE_JOB));
    }
}
