package org.phasewalk.orchestrator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.schema.rest.CampaignState.CANCELLED;
import static org.phasewalk.schema.rest.CampaignState.COMPLETED;
import static org.phasewalk.schema.rest.CampaignState.FAILED;
import static org.phasewalk.schema.rest.CampaignState.PAUSED;
import static org.phasewalk.schema.rest.CampaignState.QUEUED;
import static org.phasewalk.schema.rest.CampaignState.RUNNING;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.NoiseModel;

class CampaignEntityTest {
    private static final Budget NO_CAPS = new Budget(null, null);
    private static final WorkAmount ONE_JOB = new WorkAmount(1, 2, 2, 200);
    private static final String REFUSED = "refused";

    @Test
    void aQueuedCampaignStartsWhenAWorkerReports() {
        assertThat(movesFrom(CampaignEntityTest::queued))
                .isEqualTo(moves(PAUSED, QUEUED, CANCELLED, REFUSED, FAILED, RUNNING, REFUSED));
    }

    @Test
    void aRunningCampaignCannotCompleteWhileJobsRemain() {
        assertThat(movesFrom(CampaignEntityTest::running))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, RUNNING, REFUSED));
    }

    @Test
    void aMeasuredCampaignCompletes() {
        assertThat(movesFrom(CampaignEntityTest::measured))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, RUNNING, COMPLETED));
    }

    @Test
    void aPausedCampaignStaysPausedWhateverWorkersSay() {
        assertThat(movesFrom(() -> after(measured(), CampaignEntity::pause)))
                .isEqualTo(moves(PAUSED, RUNNING, CANCELLED, REFUSED, FAILED, PAUSED, REFUSED));
    }

    @Test
    void aCompletedCampaignNeverChanges() {
        assertThat(movesFrom(() -> after(measured(), CampaignEntity::complete)))
                .isEqualTo(moves(REFUSED, REFUSED, REFUSED, REFUSED, COMPLETED, COMPLETED, REFUSED));
    }

    @Test
    void aFailedCampaignCanBeRetriedOrCancelled() {
        assertThat(movesFrom(() -> after(running(), campaign -> campaign.fail("a cause"))))
                .isEqualTo(moves(REFUSED, REFUSED, CANCELLED, RUNNING, FAILED, FAILED, REFUSED));
    }

    @Test
    void aCancelledCampaignCanOnlyBeRetried() {
        assertThat(movesFrom(() -> after(queued(), CampaignEntity::cancel)))
                .isEqualTo(moves(REFUSED, REFUSED, CANCELLED, QUEUED, CANCELLED, CANCELLED, REFUSED));
    }

    @Test
    void aRetryClearsTheFailureAndReplacesOnlyTheCapsThatItGives() {
        CampaignEntity campaign = after(running(), failing -> failing.fail("over budget"));
        int revision = campaign.revision();

        campaign.retry(new Budget(null, 60.0));

        assertThat(campaign.budget()).isEqualTo(new Budget(1000L, 60.0));
        assertThat(campaign.toResponse().reason()).isNull();
        assertThat(campaign.toResponse().finishedAt()).isNull();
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

    private static List<String> movesFrom(Supplier<CampaignEntity> start) {
        Map<String, Consumer<CampaignEntity>> moves = new LinkedHashMap<>();
        moves.put("pause", CampaignEntity::pause);
        moves.put("resume", CampaignEntity::resume);
        moves.put("cancel", CampaignEntity::cancel);
        moves.put("retry", campaign -> campaign.retry(NO_CAPS));
        moves.put("fail", campaign -> campaign.fail("a cause"));
        moves.put("report", campaign -> campaign.heardFromWorker(null));
        moves.put("complete", CampaignEntity::complete);
        return moves.entrySet().stream()
                .map(move -> move.getKey() + ": " + outcome(start.get(), move.getValue()))
                .toList();
    }

    private static Object outcome(CampaignEntity campaign, Consumer<CampaignEntity> move) {
        CampaignResponse before = campaign.toResponse();
        try {
            return after(campaign, move).state();
        } catch (ApiException refusal) {
            assertThat(refusal.problem().status()).isEqualTo(409);
            assertThat(campaign.toResponse()).isEqualTo(before);
            return REFUSED;
        }
    }

    private static CampaignEntity after(CampaignEntity campaign, Consumer<CampaignEntity> move) {
        move.accept(campaign);
        return campaign;
    }

    private static CampaignEntity queued() {
        CampaignEntity campaign = new CampaignEntity(new CampaignEntity.Terms(
                null,
                List.of(Backend.IDEAL),
                NoiseModel.BASIC,
                1,
                8192,
                new Budget(1000L, 5.0),
                List.of(),
                null,
                "local"));
        campaign.plan(ONE_JOB);
        campaign.plan(ONE_JOB);
        return campaign;
    }

    private static CampaignEntity running() {
        CampaignEntity campaign = queued();
        campaign.advance(ONE_JOB);
        campaign.heardFromWorker(null);
        return campaign;
    }

    private static CampaignEntity measured() {
        return after(running(), campaign -> campaign.advance(ONE_JOB));
    }
}
