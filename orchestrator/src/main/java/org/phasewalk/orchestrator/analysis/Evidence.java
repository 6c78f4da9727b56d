package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Row;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.schema.Noise;
import org.phasewalk.stochastic.estimation.Conditions;

/** A campaign's stored executions as the estimator takes them. Call it within one snapshot of the database. */
@Singleton
class Evidence {
    private final Sql sql;
    private final Calibrations calibrations;

    Evidence(Sql sql, Calibrations calibrations) {
        this.sql = sql;
        this.calibrations = calibrations;
    }

    Measurements of(Campaign campaign) {
        return new Measurements(sql, campaign, conditions(campaign.id()));
    }

    /** Every state of the device that the campaign ran under. */
    List<Conditions> conditions(UUID campaign) {
        return sql.list("""
                select u.calibration, u.compilation, k.calibrated_at, p.measured[1] as qubit from calibration_use u
                join calibration k on k.id = u.calibration
                join parametrised_circuit p on (p.campaign, p.compilation, p.position) = (u.campaign, u.compilation, 0)
                where u.campaign = ? order by k.calibrated_at, u.calibration, u.compilation""", this::conditions, campaign);
    }

    private Conditions conditions(Row row) {
        int qubit = row.integer("qubit");
        Noise.Qubit figures = calibrations.figures(row.text("calibration")).qubits().stream()
                .filter(candidate -> candidate.qubit() == qubit)
                .findFirst()
                .orElse(new Noise.Qubit(qubit, null, null, 0, 0));
        return new Conditions(
                row.text("calibration"),
                row.instant("calibrated_at"),
                row.integer("compilation"),
                figures.readsOneForZero(),
                figures.readsZeroForOne());
    }
}
