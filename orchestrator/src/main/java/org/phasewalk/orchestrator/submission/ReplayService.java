package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.phasewalk.orchestrator.campaign.ActionRepository;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.SubmissionEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.SimulatedDevice;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.job.JobCreator;
import org.phasewalk.orchestrator.job.JobDispatcher;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.NoiseModel;
import org.phasewalk.stochastic.request.RequestReader;

/** Starts a campaign that runs another's circuits on the simulator, under the calibrations recorded for them. */
@Singleton
public class ReplayService {
    private final SubmissionService submissionService;

    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final CompiledCircuitRepository compilations;
    private final CalibrationRepository calibrations;
    private final JobCreator jobCreator;
    private final JobDispatcher dispatcher;
    private final ActionRepository actions;
    private final WorkLimiter limiter;

    ReplayService(
            SubmissionService submissionService,
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            CompiledCircuitRepository compilations,
            CalibrationRepository calibrations,
            JobCreator jobCreator,
            JobDispatcher dispatcher,
            ActionRepository actions,
            WorkLimiter limiter) {
        this.submissionService = submissionService;

        this.campaigns = campaigns;
        this.submissions = submissions;
        this.compilations = compilations;
        this.calibrations = calibrations;
        this.jobCreator = jobCreator;
        this.dispatcher = dispatcher;
        this.actions = actions;
        this.limiter = limiter;
    }

    public CampaignResponse start(String id, String actor) {
        return limiter.call(
                () -> QuarkusTransaction.requiringNew()
                        .call(() -> HeapEstimates.isLargeQasm(compilations.qasmBytes(campaigns.resolve(id)))),
                () -> QuarkusTransaction.requiringNew().call(() -> create(id, actor)));
    }

    private CampaignResponse create(String id, String actor) {
        CampaignEntity original = campaigns.lock(campaigns.resolve(id)).orElseThrow();
        requireReplayable(original);
        NoiseModel noise = modelFor(original);
        Backend backend = new Backend(Backend.Kind.SIM, original.backend().device());
        long seed = nextSeed(original);
        String name =
                "Replay of " + Objects.requireNonNullElse(original.toResponse().name(), original.id());
        CampaignEntity replay = campaigns.create(new CampaignEntity.Terms(
                name,
                List.of(backend),
                noise,
                seed,
                original.shotsPerExecution(),
                new Budget(null, null),
                List.of(),
                original.id(),
                actor));
        SubmissionEntity source = submissions.findById(original.id());
        ObjectNode request = RequestReader.replaceBackend(source.request(), backend.toString())
                .put("noise", noise.label())
                .put("seed", seed);
        submissions.store(replay.id(), request, source.plan(), null, "");
        compilations.copy(original.id(), replay.id());
        replay.compiled(original.compilation(), original.tiles());
        jobCreator.addReplayed(replay, original);
        actions.record(original.id(), "replay", actor);
        actions.record(replay.id(), "submit", actor);
        dispatcher.release(replay);
        return replay.toResponse();
    }

    /**
     * With the original's own seed, the replay of a simulation would repeat its shot noise and pass it off as explained.
     * So each replay has another, which follows from the original's.
     */
    private long nextSeed(CampaignEntity original) {
        return new SplittableRandom(original.seed())
                .longs(0, SubmissionService.SEED_BOUND)
                .skip(campaigns.countReplays(original.id()))
                .findFirst()
                .orElseThrow();
    }

    private void requireReplayable(CampaignEntity original) {
        if (original.backend().device() == null) {
            throw ApiException.conflict(
                    "the campaign ran on the ideal simulator, so it has no calibration to replay under");
        }
        original.requireEndedWithCounts("replayed");
        submissionService.requireRoom();
    }

    /** A simulation keeps its model. Hardware gets the realistic one, unless a worker can run only the basic one. */
    private NoiseModel modelFor(CampaignEntity original) {
        if (original.isOnHardware() && problem(original, NoiseModel.REALISTIC).isEmpty()) {
            return NoiseModel.REALISTIC;
        }
        problem(original, original.noise()).ifPresent(problem -> {
            throw ApiException.badInput("process", problem);
        });
        return original.noise();
    }

    private Optional<String> problem(CampaignEntity original, NoiseModel model) {
        long maxShots = submissions
                .findById(original.id())
                .plan()
                .path("mostShotsPerCircuit")
                .asLong();
        for (Compilation compilation : compilations.onDevices(original.id()).values()) {
            SimulatedDevice device = new SimulatedDevice(
                    model,
                    calibrations.get(compilation.calibration()).noise(),
                    compilation.tiles().size());
            Optional<String> problem = compilations.of(original.id(), compilation.number()).stream()
                    .flatMap(compiled -> compilation.split(compiled).stream())
                    .flatMap(circuit -> device.problem(circuit, maxShots).stream())
                    .findFirst();
            if (problem.isPresent()) {
                return problem;
            }
        }
        return Optional.empty();
    }
}
