package org.phasewalk.worker.ibmq.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Measured;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;

class LedgerReportWriterTest {
    private static final TextNode LARGE = TextNode.valueOf("x".repeat(700_000));

    @Test
    void aJobThatRanUnderManyCalibrationsGoesInPartsThatFitAndPromiseNothing() {
        List<JobReport> reports = new ArrayList<>();
        LedgerJobRepository.Unreported job = new LedgerJobRepository.Unreported(
                new UUID(0, 0), 0, 1, Status.COMPLETED, null, null, 9, Instant.EPOCH, 0);
        LedgerReportWriter writer = new LedgerReportWriter(
                job,
                List.of(),
                id -> new CalibrationReport(id, TextNode.valueOf(""), LARGE),
                id -> 700_000,
                reports::add);
        for (int index = 0; index < 120; index++) {
            writer.add(new Measured(
                    0, index, 3, "{\"0\":1,\"1\":2}", 0, "calibration " + index / 2, "job", Instant.EPOCH, null));
        }
        writer.finish();

        assertThat(reports).hasSizeGreaterThan(1).allSatisfy(report -> {
            assertThat(report.status()).isEqualTo(Status.WAITING);
            assertThat(MessageCodec.write(report).length).isLessThan(8 * 1024 * 1024);
            assertThat(report.calibrations().stream().map(CalibrationReport::device))
                    .containsAll(report.circuits().stream()
                            .flatMap(circuit -> circuit.executions().stream())
                            .map(JobReport.Execution::calibration)
                            .toList());
        });
        assertThat(reports.stream()
                        .flatMap(report -> report.circuits().stream())
                        .mapToLong(circuit -> circuit.counts().get("1"))
                        .sum())
                .isEqualTo(240);
    }
}
