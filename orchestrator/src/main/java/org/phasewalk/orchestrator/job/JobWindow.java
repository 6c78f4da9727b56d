package org.phasewalk.orchestrator.job;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;

/**
 * How much of a campaign is out at once. An ordinary job takes one place, and one with a large message or a large
 * report takes several, so that what other campaigns wait behind is about the same for all.
 */
@Singleton
class JobWindow {
    private static final int EXECUTIONS_PER_PLACE = 4096;
    private static final int QASM_BYTES_PER_PLACE = 2 << 20;

    private final JobRepository jobs;
    private final CompiledCircuitRepository compilations;
    private final OrchestratorConfig config;

    JobWindow(JobRepository jobs, CompiledCircuitRepository compilations, OrchestratorConfig config) {
        this.jobs = jobs;
        this.compilations = compilations;
        this.config = config;
    }

    /** The pending jobs that there is room for, in order. A job wider than the window goes alone. */
    List<JobEntity> next(CampaignEntity campaign) {
        int size = campaign.workers().window(config);
        List<Integer> out = jobs.executionsOfSent(campaign.id());
        List<JobEntity> pending = jobs.pending(campaign.id(), size - out.size());
        if (pending.isEmpty()) {
            return pending;
        }
        long qasm = compilations.qasmBytes(campaign.id()) * campaign.backends().size();
        long taken =
                out.stream().mapToLong(executions -> places(executions, qasm)).sum();
        List<JobEntity> next = new ArrayList<>();
        for (JobEntity job : pending) {
            long places = places(job.executions(), qasm);
            if (taken > 0 && taken + places > size) {
                break;
            }
            taken += places;
            next.add(job);
        }
        return next;
    }

    private static long places(int executions, long qasm) {
        return 1 + Math.max(0, Math.max((executions - 1) / EXECUTIONS_PER_PLACE, (qasm - 1) / QASM_BYTES_PER_PLACE));
    }
}
