package org.phasewalk.orchestrator.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.rest.AuditEntry;

class AuditCsvTest {
    private static final String ID = "3f2a9c10-0000-4000-8000-000000000001";

    @Test
    void aRowHasTheMeansOverItsCampaignsQubits() throws IOException {
        assertThat(csv(List.of(run("A walk"))))
                .isEqualTo("calibration,calibrated_at,qubits,t1_us,t2_us,readout_error,one_qubit_gate_error,"
                        + "two_qubit_gate_error,changes,campaign,name,backend,shots,mitigation,raw_error,"
                        + "mitigated_error,shot_noise\r\n"
                        + "abcdef,2026-03-01T12:00:00Z,0 1,75.0,40.0,0.375,0.001,0.009,1," + ID
                        + ",A walk,sim:tee,4096,readout reference,0.2,,0.007\r\n");
    }

    @Test
    void aCalibrationWithoutCampaignsHasTheMeansOverAllQubits() throws IOException {
        assertThat(csv(List.of()))
                .endsWith("\r\nabcdef,2026-03-01T12:00:00Z,0 1 2,60.0,30.0,0.5,0.001,0.009,2,,,,,,,,\r\n");
    }

    @Test
    void controlCharactersInANameAreEscaped() throws IOException {
        assertThat(csv(List.of(run("a\033[2J\u009b\u202e\tb\r\nc"))))
                .contains(",a\\u001b[2J\\u009b\\u202e\\u0009b\\u000d\\u000ac,");
    }

    @Test
    void aFormulaAfterASemicolonIsQuotedAndMarkedAsText() throws IOException {
        assertThat(csv(List.of(run("a;=1+1")))).contains(",\"a;'=1+1\",");
    }

    private static AuditEntry.Run run(String name) {
        return new AuditEntry.Run(
                UUID.fromString(ID),
                name,
                "sim:tee",
                List.of(0, 1),
                4096,
                List.of("readout", "reference"),
                0.2,
                null,
                0.007);
    }

    private static String csv(List<AuditEntry.Run> campaigns) throws IOException {
        StringBuilder out = new StringBuilder();
        new AuditCsv(out)
                .write(new AuditEntry(
                        "abcdef",
                        Instant.parse("2026-03-01T12:00:00Z"),
                        List.of(
                                new AuditEntry.Qubit(0, 100.0, null, 0.25),
                                new AuditEntry.Qubit(1, 50.0, 40.0, 0.5),
                                new AuditEntry.Qubit(2, 30.0, 20.0, 0.75)),
                        List.of(
                                new AuditEntry.Gate("sx", List.of(0), 0.001),
                                new AuditEntry.Gate("ecr", List.of(0, 1), 0.009)),
                        List.of(
                                new AuditEntry.Change("t1", null, List.of(0), 90.0, 100.0),
                                new AuditEntry.Change("t1", null, List.of(2), 35.0, 30.0)),
                        campaigns));
        return out.toString();
    }
}
