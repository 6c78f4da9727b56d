package org.phasewalk.orchestrator.submission;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.orchestrator.campaign.Actions;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignView;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.orchestrator.job.Decomposition;
import org.phasewalk.orchestrator.job.Dispatcher;
import org.phasewalk.orchestrator.memory.Sizes;
import org.phasewalk.orchestrator.memory.Turns;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;

/** Starts a campaign that runs another's circuits on the simulator, under the calibrations recorded for them. */
@Singleton
public class Replays {
    private final Admission admission;
    private final Planning planning;
    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Compilations compilations;
    private final Calibrations calibrations;
    private final Decomposition decomposition;
    private final Dispatcher dispatcher;
    private final Actions actions;
    private final Turns turns;

    Replays(
            Admission admission,
            Planning planning,
            Campaigns campaigns,
            Submissions submissions,
            Compilations compilations,
            Calibrations calibrations,
            Decomposition decomposition,
            Dispatcher dispatcher,
            Actions actions,
            Turns turns) {
        this.admission = admission;
        this.planning = planning;
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.compilations = compilations;
        this.calibrations = calibrations;
        this.decomposition = decomposition;
        this.dispatcher = dispatcher;
        this.actions = actions;
        this.turns = turns;
    }

    public CampaignView start(String id, String actor) {
        return turns.take(
                () -> QuarkusTransaction.requiringNew()
                        .call(() -> Sizes.isLargeQasm(compilations.length(campaigns.resolve(id)))),
                () -> QuarkusTransaction.requiringNew().call(() -> create(id, actor)));
    }

    private CampaignView create(String id, String actor) {
        Campaign original = campaigns.lock(campaigns.resolve(id)).orElseThrow();
        requireReplayable(original);
        Backend backend = new Backend(Backend.Kind.SIM, original.backend().device());
        // With the original's seed, the replay of a simulation would repeat its shot noise and pass it off as
        // explained.
        long seed = Admission.drawSeed();
        String name = "Replay of " + Objects.requireNonNullElse(original.view().name(), original.id());
        Campaign replay = campaigns.create(new Campaign.Terms(
                name,
                backend,
                seed,
                original.shotsPerExecution(),
                new Budget(null, null),
                List.of(),
                original.id(),
                actor));
        Submissions.Submission source = submissions.of(original.id());
        source.request().put("backend", backend.toString()).put("seed", seed);
        submissions.store(replay.id(), source.request(), source.plan(), null, "");
        compilations.copy(original.id(), replay.id());
        decomposition.addReplayed(replay, original);
        actions.record(original.id(), "replay", actor);
        actions.record(replay.id(), "submit", actor);
        dispatcher.release(replay);
        return replay.view();
    }

    private void requireReplayable(Campaign original) {
        if (original.backend().device() == null) {
            throw Refusal.conflict("the campaign ran on the ideal simulator, so it has no calibration to replay under");
        }
        original.requireEndedWithCounts("replayed");
        admission.requireRoom();
        long mostShots =
                submissions.of(original.id()).plan().path("mostShotsPerCircuit").asLong();
        compilations.each(
                original.id(),
                compiled -> planning.requireCapacity(
                        QasmReader.read(compiled.qasm()),
                        calibrations
                                .get(Objects.requireNonNull(compiled.calibration()))
                                .noise(),
                        mostShots));
    }
}
