package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.ReplayComparison;
import org.phasewalk.stochastic.request.NoiseModel;
import org.phasewalk.stochastic.request.Request;

/**
 * Compares a replay with the campaign that it repeats, under both noise models. Workers ran one of them, and
 * {@link ReplaySimulator} runs the other.
 */
@Singleton
class ReplayComparer {
    private final CampaignRepository campaigns;
    private final MeasurementRepository measurements;
    private final ReplaySimulator simulator;

    ReplayComparer(CampaignRepository campaigns, MeasurementRepository measurements, ReplaySimulator simulator) {
        this.campaigns = campaigns;
        this.measurements = measurements;
        this.simulator = simulator;
    }

    /** Null unless the campaign is a replay. The second model is left out until the replay has ended. */
    AnalysisSummary.@Nullable Replay compare(CampaignEntity replay, Request request, Iterable<Measurement> replayed) {
        UUID original = replay.replayOf();
        if (original == null) {
            return null;
        }
        Iterable<Measurement> observed = measurements.of(campaigns.findById(original));
        ReplayComparison errors = ReplayComparison.of(request, observed, replayed);
        List<AnalysisSummary.ReplayModel> models = new ArrayList<>(List.of(row(replay.noise(), errors, true)));
        if (replay.hasAllCounts() || replay.state().isFinal()) {
            NoiseModel other = replay.noise() == NoiseModel.BASIC ? NoiseModel.REALISTIC : NoiseModel.BASIC;
            ReplaySimulator.Simulated simulated = simulator.run(replay, replayed, other);
            models.add(
                    row(other, ReplayComparison.of(request, observed, simulated.counts()), simulated.everyFrequency()));
        }
        return new AnalysisSummary.Replay(
                original,
                errors.observedError(),
                errors.modelError(),
                errors.residualError(),
                errors.shotNoise(),
                errors.explained(),
                models);
    }

    private static AnalysisSummary.ReplayModel row(NoiseModel model, ReplayComparison errors, boolean everyFrequency) {
        return new AnalysisSummary.ReplayModel(
                model.label(),
                errors.observedError(),
                errors.modelError(),
                errors.residualError(),
                errors.explained(),
                everyFrequency);
    }
}
