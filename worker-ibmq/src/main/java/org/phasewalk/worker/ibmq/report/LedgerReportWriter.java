package org.phasewalk.worker.ibmq.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Topics;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Measured;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;

/**
 * Makes a job's report, merging each circuit's executions. A job that ran for weeks, under many calibrations, can
 * outgrow a message. It then goes in parts, none of which says COMPLETED, since that promises every execution; the
 * orchestrator counts them itself.
 */
final class LedgerReportWriter {
    private static final int MAX_BYTES = Topics.MAX_MESSAGE_BYTES / 3;
    private static final int BYTES_PER_EXECUTION = 300;

    private final LedgerJobRepository.Unreported job;
    private final List<JobReport.Charge> charges;
    private final Function<String, CalibrationReport> snapshotOf;
    private final ToIntFunction<String> bytesOfSnapshot;
    private final Consumer<JobReport> publisher;
    private final Map<Integer, List<JobReport.Execution>> byCircuit = new TreeMap<>();
    private final Set<String> calibrations = new LinkedHashSet<>();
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

    void add(Measured run) {
        if (bytes > MAX_BYTES) {
            inParts = true;
            publish(Status.WAITING, job.status() == Status.WAITING ? job.reason() : null);
        }
        byCircuit
                .computeIfAbsent(run.circuit(), circuit -> new ArrayList<>())
                .add(new JobReport.Execution(
                        run.index(),
                        run.shots(),
                        run.byOutcome(),
                        run.compilation(),
                        run.calibration(),
                        run.providerJob(),
                        run.startedAt()));
        bytes += BYTES_PER_EXECUTION + 2L * run.counts().length();
        if (calibrations.add(run.calibration())) {
            bytes += bytesOfSnapshot.applyAsInt(run.calibration());
        }
    }

    void finish() {
        if (job.unfitFor() != null) {
            calibrations.add(job.unfitFor());
        }
        publish(inParts && job.status() == Status.COMPLETED ? Status.WAITING : job.status(), job.reason());
    }

    private void publish(Status status, @Nullable String reason) {
        List<JobReport.CircuitCounts> circuits = new ArrayList<>();
        byCircuit.forEach((circuit, runs) -> {
            Counts merged = runs.stream().map(run -> new Counts(run.counts())).reduce(Counts.NONE, Counts::merge);
            circuits.add(new JobReport.CircuitCounts(circuit, merged.byOutcome(), runs));
        });
        List<CalibrationReport> snapshots =
                calibrations.stream().map(snapshotOf).toList();
        publisher.accept(new JobReport(
                job.campaign(),
                job.number(),
                job.attempt(),
                status,
                reason,
                job.changedAt(),
                circuits,
                snapshots,
                charges));
        byCircuit.clear();
        calibrations.clear();
        bytes = 0;
    }
}
