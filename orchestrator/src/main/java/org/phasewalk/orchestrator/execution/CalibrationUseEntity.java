package org.phasewalk.orchestrator.execution;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.stochastic.estimation.Deviation;

/**
 * What one compilation of a campaign ran under one calibration: the audit's index into the executions. The row is made
 * by {@link ExecutionRepository#store}, and its errors are those of the campaign's latest analysis.
 */
@Entity
@Table(name = "calibration_use")
public class CalibrationUseEntity {
    /** Identifies a row. */
    @Embeddable
    public record Key(String calibration, UUID campaign, int compilation) {}

    @EmbeddedId
    private Key key;

    @Column(updatable = false)
    private List<Integer> qubits;

    @Column(updatable = false)
    private long shots;

    private List<String> mitigation;
    private @Nullable Double rawError;
    private @Nullable Double mitigatedError;
    private @Nullable Double shotNoise;

    protected CalibrationUseEntity() {}

    public void recordErrors(List<String> appliedMitigation, Deviation deviation) {
        mitigation = appliedMitigation;
        rawError = deviation.raw();
        mitigatedError = deviation.mitigated();
        shotNoise = deviation.shotNoise();
    }

    AuditEntry.Run toAuditRun(@Nullable String name, String backend) {
        return new AuditEntry.Run(
                key.campaign(), name, backend, qubits, shots, mitigation, rawError, mitigatedError, shotNoise);
    }
}
