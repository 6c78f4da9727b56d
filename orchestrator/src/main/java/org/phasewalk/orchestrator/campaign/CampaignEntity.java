package org.phasewalk.orchestrator.campaign;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.NoiseModel;

/**
 * One request, from submission to analysis. Whoever changes a campaign or its jobs holds this row's lock, which is
 * what lets any number of orchestrators run.
 */
@Entity
@Table(name = "campaign")
public class CampaignEntity {
    /** The properties of a campaign that are fixed when it is submitted. */
    public record Terms(
            @Nullable String name,
            List<Backend> backends,
            NoiseModel noise,
            long seed,
            int shotsPerExecution,
            Budget budget,
            List<String> warnings,
            @Nullable UUID replayOf,
            String submittedBy) {}

    /**
     * A calibration that the campaign's gates must be found to fit, or be compiled again for, before more jobs are sent.
     *
     * @param unfitReason why a worker found that they do not fit it; null if that is still to be found out
     */
    public record FitCheck(String calibration, @Nullable String unfitReason) {}

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long position;

    private @Nullable String name;

    @Enumerated(EnumType.STRING)
    private CampaignState state;

    private @Nullable String reason;
    private String backend;

    /** Empty unless there are several. */
    private List<String> backends;

    private List<String> droppedDevices;
    private int tiles;

    @Enumerated(EnumType.STRING)
    private NoiseModel noise;

    private long seed;
    private List<String> warnings;
    private @Nullable UUID replayOf;
    private String submittedBy;
    private Instant createdAt;
    private @Nullable Instant finishedAt;
    private int revision;
    private int compilation;
    private int shotsPerExecution;
    private @Nullable Long budgetShots;
    private @Nullable Double budgetSeconds;
    private int jobs;
    private int jobsDone;
    private double qpuSeconds;
    private int analyses;

    private int circuits;
    private int circuitsDone;
    private long executions;
    private long executionsDone;
    private long shots;
    private long shotsDone;
    private @Nullable String pendingCalibration;
    private @Nullable String unfitReason;
    private @Nullable String fittingCalibration;

    protected CampaignEntity() {}

    public CampaignEntity(Terms terms) {
        id = UUID.randomUUID();
        name = terms.name();
        state = CampaignState.QUEUED;
        backend = terms.backends().get(0).toString();
        backends = terms.backends().size() == 1
                ? List.of()
                : terms.backends().stream().map(Backend::toString).toList();
        droppedDevices = List.of();
        tiles = 1;
        noise = terms.noise();
        seed = terms.seed();
        warnings = terms.warnings();
        replayOf = terms.replayOf();
        submittedBy = terms.submittedBy();
        createdAt = now();
        shotsPerExecution = terms.shotsPerExecution();
        budgetShots = terms.budget().shots();
        budgetSeconds = terms.budget().seconds();
    }

    /** Returns whether the state changed, as {@link #resume} and {@link #cancel} do. Repeating any of them is harmless. */
    public boolean pause() {
        if (state == CampaignState.PAUSED) {
            return false;
        }
        require(state.isActive(), "only a queued or running campaign can be paused");
        return moveTo(CampaignState.PAUSED, null);
    }

    public boolean resume() {
        if (state.isActive()) {
            return false;
        }
        require(state == CampaignState.PAUSED, "only a paused campaign can be resumed");
        return moveTo(activeState(), null);
    }

    /** A failed campaign can be cancelled too, to withdraw what a provider still holds of it. */
    public boolean cancel() {
        if (state == CampaignState.CANCELLED) {
            return false;
        }
        require(state != CampaignState.COMPLETED, "there is nothing left to cancel");
        return moveTo(CampaignState.CANCELLED, null);
    }

    /** A cap that {@code raised} gives replaces the campaign's. */
    public void retry(Budget raised) {
        require(
                state == CampaignState.FAILED || state == CampaignState.CANCELLED,
                "only a failed or cancelled campaign can be retried");
        budgetShots = raised.shots() == null ? budgetShots : raised.shots();
        budgetSeconds = raised.seconds() == null ? budgetSeconds : raised.seconds();
        droppedDevices = List.of();
        moveTo(activeState(), null);
    }

    /** Returns false, and changes nothing, if the campaign has ended already. */
    public boolean fail(String cause) {
        return !state.isFinal() && moveTo(CampaignState.FAILED, cause);
    }

    public void complete() {
        require(isMeasured(), "only a campaign whose jobs are all done can complete");
        moveTo(CampaignState.COMPLETED, null);
    }

    /** Notes a worker's report, and what the campaign now waits for, if anything. */
    public void heardFromWorker(@Nullable String waitingFor) {
        if (state.isActive()) {
            state = CampaignState.RUNNING;
            reason = waitingFor;
        }
    }

    public void plan(WorkAmount more) {
        jobs += more.jobs();
        circuits += more.circuits();
        executions += more.executions();
        shots += more.shots();
    }

    public void advance(WorkAmount done) {
        jobsDone += done.jobs();
        circuitsDone += done.circuits();
        executionsDone += done.executions();
        shotsDone += done.shots();
    }

    /** Whether it is active with nothing left to run, so that its analysis is due. */
    public boolean isMeasured() {
        return state.isActive() && hasAllCounts();
    }

    /** Whether every planned execution is stored. */
    public boolean hasAllCounts() {
        return jobsDone == jobs;
    }

    /** Refuses to build on the counts of a campaign that is unfinished or has none. {@code being} is a word such as "replayed". */
    public void requireEndedWithCounts(String being) {
        require(state.isFinal(), "it can be " + being + " once it has ended");
        require(shotsDone > 0, "it measured nothing, so it cannot be " + being);
    }

    public int nextAnalysis() {
        return ++analyses;
    }

    /** Notes that its compilations now go up to this number, and that one has so many tiles. */
    public void compiled(int number, int tileCount) {
        compilation = number;
        tiles = Math.max(tiles, tileCount);
    }

    /** Goes on without one of several devices until the next retry. Returns false, and changes nothing, for the last one. */
    public boolean dropDevice(String device, String warning) {
        if (backends().stream()
                .noneMatch(other -> !device.equals(other.device()) && !droppedDevices.contains(other.device()))) {
            return false;
        }
        droppedDevices = Stream.concat(droppedDevices.stream(), Stream.of(device))
                .distinct()
                .toList();
        warnings =
                Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
        return true;
    }

    public boolean hasDropped(String device) {
        return droppedDevices.contains(device);
    }

    public void requestFitCheck(FitCheck check) {
        pendingCalibration = check.calibration();
        unfitReason = check.unfitReason();
    }

    public Optional<FitCheck> pendingFitCheck() {
        return Optional.ofNullable(pendingCalibration).map(calibration -> new FitCheck(calibration, unfitReason));
    }

    /** Ends the pending check, and says whether the gates that the campaign has now fit its calibration. */
    public void endFitCheck(boolean fits) {
        fittingCalibration = fits ? pendingCalibration : null;
        pendingCalibration = null;
        unfitReason = null;
    }

    public boolean wasFoundToFit(String calibration) {
        return calibration.equals(fittingCalibration);
    }

    public void charged(double totalSeconds) {
        qpuSeconds = totalSeconds;
    }

    private CampaignState activeState() {
        return shotsDone > 0 ? CampaignState.RUNNING : CampaignState.QUEUED;
    }

    private boolean moveTo(CampaignState next, @Nullable String cause) {
        state = next;
        reason = cause;
        finishedAt = next.isFinal() ? now() : null;
        revision++;
        return true;
    }

    private void require(boolean allowed, String rule) {
        if (!allowed) {
            throw ApiException.conflict("the campaign is " + state.label() + "; " + rule);
        }
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    public CampaignResponse toResponse() {
        String shownReason = state == CampaignState.QUEUED ? "waiting for a worker" : reason;
        return new CampaignResponse(
                id,
                name,
                state,
                shownReason,
                backend,
                backend().isPaid(),
                seed,
                progress(),
                qpuSeconds,
                analyses,
                List.copyOf(warnings),
                replayOf,
                submittedBy,
                createdAt,
                finishedAt,
                List.copyOf(backends));
    }

    public UUID id() {
        return id;
    }

    long position() {
        return position;
    }

    public CampaignState state() {
        return state;
    }

    /** Of several, the first. */
    public Backend backend() {
        return Backend.parse(backend);
    }

    public List<Backend> backends() {
        return backends.isEmpty()
                ? List.of(backend())
                : backends.stream().map(Backend::parse).toList();
    }

    /** The most tiles that any of its compilations has. */
    public int tiles() {
        return tiles;
    }

    /** The model under which a simulator runs its jobs. */
    public NoiseModel noise() {
        return noise;
    }

    public WorkerPool workers() {
        return WorkerPool.of(backend().kind());
    }

    public boolean isOnHardware() {
        return workers().isHardware();
    }

    public long seed() {
        return seed;
    }

    public @Nullable UUID replayOf() {
        return replayOf;
    }

    public int revision() {
        return revision;
    }

    /** Its latest compilation. With several devices, each of the others has an earlier one that is still in use. */
    public int compilation() {
        return compilation;
    }

    public int shotsPerExecution() {
        return shotsPerExecution;
    }

    public Budget budget() {
        return new Budget(budgetShots, budgetSeconds);
    }

    /** What the plan warned of. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public int jobs() {
        return jobs;
    }

    public CampaignProgress progress() {
        return new CampaignProgress(circuits, circuitsDone, executions, executionsDone, shots, shotsDone);
    }

    public int analyses() {
        return analyses;
    }
}
