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
@SuppressWarnings("ArrayRecordComponent") // The value is never changed, and reports are never compared.
record EncodedReport(JobReport heading, byte[] value) {
    static EncodedReport of(JobReport report) {
        return new EncodedReport(heading(report, report.status(), report.reason()), MessageCodec.write(report));
    }

    EncodedReport failed(String reason) {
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
