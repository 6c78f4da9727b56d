package org.phasewalk.orchestrator.execution;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.stochastic.request.Backend;

/** Which campaigns ran under which calibrations, and on which qubits. */
@Singleton
public class CalibrationUseRepository implements PanacheRepositoryBase<CalibrationUseEntity, CalibrationUseEntity.Key> {
    /** A state of the device that a campaign ran under, and the qubits that it ran on. */
    public record Use(String device, String calibration, Instant calibratedAt, int compilation, List<Integer> qubits) {}

    private record WithCampaign(
            CalibrationUseEntity use, @Nullable String name, String backend, String device) {
        /** A campaign may have several devices, and this use is of one. */
        AuditEntry.Run toAuditRun() {
            return use.toAuditRun(name, new Backend(Backend.parse(backend).kind(), device).toString());
        }
    }

    private record Layout(List<Integer> qubits) {}

    /** Every state of the device that a campaign ran under, oldest first. */
    public List<Use> ofCampaign(UUID campaign) {
        return find("""
                        select k.device, k.id, k.calibratedAt, u.key.compilation, u.qubits
                        from CalibrationUseEntity u join CalibrationEntity k on k.id = u.key.calibration
                        where u.key.campaign = ?1 order by k.calibratedAt, k.id, u.key.compilation""", campaign).project(Use.class).list();
    }

    /** The campaigns that ran under a calibration, in the order of their submission. */
    public List<AuditEntry.Run> runsUnder(String calibration) {
        return find("""
                        select u, c.name, c.backend, k.device
                        from CalibrationUseEntity u join CampaignEntity c on c.id = u.key.campaign
                    join CalibrationEntity k on k.id = u.key.calibration
                        where u.key.calibration = ?1 order by c.position, u.key.compilation""", calibration).project(WithCampaign.class).list().stream()
                .map(WithCampaign::toAuditRun)
                .toList();
    }

    /** The qubits of a device that any campaign used under the calibrations of a time range. */
    public Set<Integer> qubitsUsed(String device, Instant from, Instant to) {
        return find("""
                        select distinct u.qubits
                        from CalibrationEntity k join CalibrationUseEntity u on u.key.calibration = k.id
                        where k.device = ?1 and k.calibratedAt between ?2 and ?3""", device, from, to).project(Layout.class).list().stream()
                .flatMap(layout -> layout.qubits().stream())
                .collect(Collectors.toSet());
    }
}
