package org.phasewalk.orchestrator.device;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.database.StoredJson;

/** A snapshot of a device. Its three JSON documents are large, so queries select the columns that they need. */
@Entity
@Immutable
@Table(name = "calibration")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class CalibrationEntity {
    @Id
    private String id;

    private String device;
    private Instant calibratedAt;
    private Instant recordedAt;
    private int qubits;
    private String twoQubitGate;
    private boolean synthetic;

    @ColumnTransformer(write = StoredJson.CAST)
    private String configuration;

    @ColumnTransformer(write = StoredJson.CAST)
    private String properties;

    @ColumnTransformer(write = StoredJson.CAST)
    private String figures;

    protected CalibrationEntity() {}

    CalibrationEntity(Calibration calibration, Snapshot snapshot) {
        id = calibration.id();
        device = calibration.device().name();
        calibratedAt = calibration.calibratedAt();
        recordedAt = Instant.now();
        qubits = calibration.device().qubits();
        twoQubitGate = calibration.device().twoQubitGate().label();
        synthetic = calibration.device().synthetic();
        configuration = StoredJson.text(snapshot.configuration());
        properties = StoredJson.text(snapshot.properties());
        figures = StoredJson.text(NoiseFigures.of(calibration.id(), calibration.noise()));
    }
}
