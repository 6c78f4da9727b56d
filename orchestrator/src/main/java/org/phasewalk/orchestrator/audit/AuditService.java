package org.phasewalk.orchestrator.audit;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.NoiseFigures;
import org.phasewalk.orchestrator.execution.CalibrationUseRepository;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.Noise;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.Page;

/** Builds an audit from the calibrations' figures and their recorded use. It never reads an execution. */
@Singleton
public class AuditService {
    private static final int MAX_PER_PAGE = 200;

    private final CalibrationUseRepository uses;
    private final CalibrationRepository calibrations;

    AuditService(CalibrationUseRepository uses, CalibrationRepository calibrations) {
        this.uses = uses;
        this.calibrations = calibrations;
    }

    /** The calibrations dated within a range, oldest first. */
    public Page<AuditEntry> of(String device, Instant from, Instant to, Paging paging) {
        Page<CalibrationEntry> history = calibrations.history(device, from, to, paging.atMost(MAX_PER_PAGE));
        Set<Integer> used = uses.qubitsUsed(device, from, to);
        AuditFigures previous = history.items().stream()
                .findFirst()
                .flatMap(first -> calibrations.before(device, first))
                .map(id -> readings(id, used))
                .orElse(null);
        List<AuditEntry> entries = new ArrayList<>();
        for (CalibrationEntry calibration : history.items()) {
            AuditFigures readings = readings(calibration.id(), used);
            entries.add(new AuditEntry(
                    calibration.id(),
                    calibration.calibratedAt(),
                    readings.qubits(),
                    readings.gates(),
                    previous == null ? List.of() : readings.changesSince(previous),
                    uses.runsUnder(calibration.id())));
            previous = readings;
        }
        return new Page<>(entries, history.next());
    }

    private AuditFigures readings(String calibration, Set<Integer> used) {
        Noise figures = calibrations.figures(calibration);
        return AuditFigures.of(used.isEmpty() ? figures : NoiseFigures.within(figures, used));
    }
}
