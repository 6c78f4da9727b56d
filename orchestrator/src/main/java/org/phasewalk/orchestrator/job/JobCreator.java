package org.phasewalk.orchestrator.job;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.WorkAmount;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.stochastic.planning.PlannedCircuit;

/** Adds circuits and their jobs to a campaign. */
@Singleton
public class JobCreator {
    private final ExecutionRepository executions;
    private final JobRepository jobs;
    private final CircuitRepository circuits;

    JobCreator(ExecutionRepository executions, JobRepository jobs, CircuitRepository circuits) {
        this.executions = executions;
        this.jobs = jobs;
        this.circuits = circuits;
    }

    public void addPlanned(CampaignEntity campaign, List<List<PlannedCircuit>> planned) {
        WorkAmount added = WorkAmount.NONE;
        for (List<PlannedCircuit> batch : planned) {
            circuits.store(campaign.id(), batch);
            long runs = batch.stream()
                    .mapToLong(circuit -> new ShotSplit(circuit.shots(), campaign.shotsPerExecution()).executions())
                    .sum();
            long shots = batch.stream().mapToLong(PlannedCircuit::shots).sum();
            added = add(campaign, added, new WorkAmount(1, batch.size(), runs, shots), null);
        }
        campaign.plan(added);
    }

    /** Gives a replay what the original ran, each part under the calibration and the gates that it ran with. */
    public void addReplayed(CampaignEntity replay, CampaignEntity original) {

        WorkAmount added = WorkAmount.NONE;
        for (CircuitRepository.RunRange range : executions.runRanges(original.id())) {
            added = add(replay, added, circuits.copyAsRun(original.id(), range, replay, added.circuits()), range);
        }
        replay.plan(added);
    }

    /**
     * Adds one job, and returns the total added so far. The caller writes that to the campaign's row once, at the end,
     * because PostgreSQL checks each circuit's foreign key against every version of that row that the transaction made.
     */
    private WorkAmount add(
            CampaignEntity campaign,
            WorkAmount before,
            WorkAmount amount,
            CircuitRepository.@Nullable RunRange replayed) {
        int first = campaign.progress().circuits() + before.circuits();
        JobEntity job = new JobEntity(
                new JobEntity.Key(campaign.id(), campaign.jobs() + before.jobs()),
                first,
                first + amount.circuits() - 1,
                Math.toIntExact(amount.executions()));
        if (replayed != null) {
            job.pin(replayed.compilation(), replayed.calibration());
        }
        jobs.persist(job);
        // A campaign may have thousands of jobs, and every flush would look at each one that is still attached.
        jobs.flush();
        jobs.getEntityManager().detach(job);
        return before.plus(amount);
    }
}
