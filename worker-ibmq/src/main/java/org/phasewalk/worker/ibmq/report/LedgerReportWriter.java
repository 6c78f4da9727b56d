package org.phasewalk.worker.ibmq.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.service.kafka.RecordRefusedException;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Measured;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;

/**
 * Makes and publishes a job's report, merging each circuit's executions. A report that is too large for one message
 * goes in parts, and a part that Kafka refuses is halved until it is taken. No part says COMPLETED, since that status
 * promises every execution in one message; the orchestrator completes the job by counting what it has stored.
 */
final class LedgerReportWriter {
    /** A part is closed at this estimated size, which leaves room for one more calibration within 8 MiB. */
    private static final int MAX_PART_BYTES = 6 * 1024 * 1024;

    private static final int BYTES_PER_EXECUTION = 300;

    private final LedgerJobRepository.Unreported job;
    private final List<JobReport.Charge> charges;
    private final Function<String, CalibrationReport> snapshotOf;
    private final ToIntFunction<String> bytesOfSnapshot;
    private final Consumer<JobReport> publisher;

    private final List<Measured> runs = new ArrayList<>();
    private final Set<String> calibrationsOfRuns = new HashSet<>();
    private long bytes;
    private boolean inParts;

    LedgerReportWriter(
            LedgerJobRepository.Unreported job,
            List<JobReport.Charge> charges,
            Function<String, CalibrationReport> snapshotOf,
            ToIntFunction<String> bytesOfSnapshot,
            Consumer<JobReport> publisher) {
        this.job = job;
        this.charges = charges;
        this.snapshotOf = snapshotOf;
        this.bytesOfSnapshot = bytesOfSnapshot;
        this.publisher = publisher;
    }

    /** Throws {@link RecordRefusedException} if Kafka refuses even a part with one execution. */
    void add(Measured run) {
        if (bytes > MAX_PART_BYTES) {
            publishRunsAsParts();
        }
        runs.add(run);
        // Counts are there twice: in their execution, and merged for their circuit.
        bytes += BYTES_PER_EXECUTION
                + 2L * run.counts().length()
                + (run.tiles() == null ? 0 : run.tiles().length());
        if (calibrationsOfRuns.add(run.calibration())) {
            bytes += bytesOfSnapshot.applyAsInt(run.calibration());
        }
    }

    /** Throws {@link RecordRefusedException} if Kafka refuses even a part with one execution, or the status alone. */
    void finish() {
        if (!inParts && isTaken(report(job.status(), runs, charges))) {
            return;
        }
        publishRunsAsParts();
        Status status = job.status() == Status.COMPLETED ? Status.WAITING : job.status();
        publisher.accept(report(status, List.of(), List.of()));
    }

    private void publishRunsAsParts() {
        if (!inParts) {
            // The charges go first, because the last counts complete the campaign.
            publishHalving(charges, some -> report(Status.WAITING, List.of(), some));
            inParts = true;
        }
        publishHalving(runs, some -> report(Status.WAITING, some, List.of()));
        runs.clear();
        calibrationsOfRuns.clear();
        bytes = 0;
    }

    private <T> void publishHalving(List<T> items, Function<List<T>, JobReport> partOf) {
        if (items.size() == 1) {
            publisher.accept(partOf.apply(items));
        } else if (!items.isEmpty() && !isTaken(partOf.apply(items))) {
            publishHalving(items.subList(0, items.size() / 2), partOf);
            publishHalving(items.subList(items.size() / 2, items.size()), partOf);
        }
    }

    private boolean isTaken(JobReport report) {
        try {
            publisher.accept(report);
            return true;
        } catch (RecordRefusedException e) {
            return false;
        }
    }

    private JobReport report(Status status, List<Measured> measured, List<JobReport.Charge> charged) {
        Set<String> calibrations = new LinkedHashSet<>();
        measured.forEach(run -> calibrations.add(run.calibration()));
        if (status == Status.UNFIT && job.unfitFor() != null) {
            // The calibration to compile for comes last, since the others may be of other devices.
            calibrations.remove(job.unfitFor());
            calibrations.add(job.unfitFor());
        }
        return new JobReport(
                job.campaign(),
                job.number(),
                job.attempt(),
                status,
                status == job.status() ? job.reason() : null,
                job.changedAt(),
                mergeByCircuit(measured),
                calibrations.stream().map(snapshotOf).toList(),
                charged);
    }

    private static List<JobReport.CircuitCounts> mergeByCircuit(List<Measured> measured) {
        Map<Integer, List<JobReport.Execution>> byCircuit = new TreeMap<>();
        for (Measured run : measured) {
            byCircuit
                    .computeIfAbsent(run.circuit(), circuit -> new ArrayList<>())
                    .add(new JobReport.Execution(
                            run.index(),
                            run.shots(),
                            run.byOutcome(),
                            run.compilation(),
                            run.calibration(),
                            run.providerJob(),
                            run.startedAt(),
                            run.byTile()));
        }
        List<JobReport.CircuitCounts> circuits = new ArrayList<>();
        byCircuit.forEach((circuit, executions) -> {
            Counts merged =
                    executions.stream().map(run -> new Counts(run.counts())).reduce(Counts.NONE, Counts::merge);
            circuits.add(new JobReport.CircuitCounts(circuit, merged.byOutcome(), executions));
        });
        return circuits;
    }
}
