package org.phasewalk.worker.ibmq.campaign;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.packing.ExecutionBatch;
import org.phasewalk.worker.ibmq.packing.JobVariants;
import org.phasewalk.worker.ibmq.packing.PackingTerms;

/** The executions that a campaign could send to one device now, job by job. Each iteration reads them from the ledger as it goes. */
final class PackOffer implements Iterable<ExecutionBatch> {
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final UUID campaign;
    private final List<Integer> numbers;
    private final DeviceShares shares;
    private final PackingTerms terms;

    /** @param numbers those of the jobs that have executions to send */
    PackOffer(
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            UUID campaign,
            List<Integer> numbers,
            DeviceShares shares,
            PackingTerms terms) {
        this.jobs = jobs;
        this.executions = executions;
        this.campaign = campaign;
        this.numbers = numbers;
        this.shares = shares;
        this.terms = terms;
    }

    /** The device that should take the next part of a job. */
    static String deviceFor(Job job, DeviceShares shares, LedgerExecutionRepository executions) {
        if (shares.weights().size() == 1) {
            return shares.weights().keySet().iterator().next();
        }
        Map<String, Double> taken = taken(job, executions);
        return shares.neediest(
                Math.max(
                        0,
                        1
                                - taken.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()),
                taken);
    }

    /** The share of a job that each device has run or is to run. */
    private static Map<String, Double> taken(Job job, LedgerExecutionRepository executions) {
        double all = (double) ExecutionBatch.executionsOf(job);
        Map<String, Double> taken = new HashMap<>();
        executions
                .countByDevice(job.campaign(), job.number())
                .forEach((device, count) -> taken.put(device, count / all));
        return taken;
    }

    @Override
    public Iterator<ExecutionBatch> iterator() {
        return numbers.stream()
                .flatMap(number -> jobs.message(campaign, number).flatMap(this::batch).stream())
                .iterator();
    }

    private Optional<ExecutionBatch> batch(Job job) {
        String device = terms.calibration().device().name();
        return JobVariants.of(job).stream()
                .filter(variant -> variant.device().equalsIgnoreCase(device))
                .findFirst()
                .map(variant -> ExecutionBatch.of(job, variant, executions.free(campaign, job.number()), terms))
                .filter(free -> free.load().executions() > 0)
                .flatMap(free -> partFor(device, free))
                .map(part -> part.withMitigation(
                        () -> executions.circuitsUnder(campaign, job.number(), terms.calibration())));
    }

    private Optional<ExecutionBatch> partFor(String device, ExecutionBatch free) {
        double part = shares.weights().size() == 1
                ? 1
                : shares.partOf(device, free.shareOfJob(), taken(free.job(), executions));
        return part > 0 ? Optional.of(free.part(part)) : Optional.empty();
    }
}
