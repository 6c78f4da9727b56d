package org.phasewalk.worker.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;

/**
 * A report as it goes to Kafka.
 *
 * @param heading the report without its counts, which take far more memory than their bytes do
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Answer(JobReport heading, byte[] value) {
    static Answer of(JobReport report) {
        return new Answer(heading(report, report.status(), report.reason()), MessageCodec.write(report));
    }

    Answer failed(String reason) {
        return of(heading(heading, JobReport.Status.FAILED, reason));
    }

    private static JobReport heading(JobReport report, JobReport.Status status, @Nullable String reason) {
        return new JobReport(
                report.campaign(),
                report.job(),
                report.attempt(),
                status,
                reason,
                report.reportedAt(),
                List.of(),
                List.of(),
                List.of());
    }
}
