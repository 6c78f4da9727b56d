package org.phasewalk.orchestrator.device;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.schema.ProviderStatus;

/** What the IBM worker last said of its account. */
@Singleton
public class ProviderStatusRepository implements PanacheRepositoryBase<ProviderStatusEntity, String> {
    /** Statuses may come twice and in any order, and the latest one stays. */
    void record(ProviderStatus status) {
        getSession()
                .createNativeMutationQuery("""
    insert into provider_status as known values (:provider, :reportedAt, cast(:status as json))
    on conflict (provider) do update set reported_at = excluded.reported_at, status = excluded.status
    where known.reported_at < excluded.reported_at""")
                .setParameter("provider", status.key())
                .setParameter("reportedAt", status.reportedAt())
                .setParameter("status", StoredJson.text(status))
                .executeUpdate();
    }

    /** Empty if no worker has ever reported. */
    public Optional<ProviderStatus> latest() {
        return find("select status from ProviderStatusEntity")
                .project(String.class)
                .firstResultOptional()
                .map(json -> StoredJson.read(json, ProviderStatus.class));
    }

    /** Empty also if no worker seems to run now. */
    public Optional<ProviderStatus> current() {
        return latest().filter(status -> status.validUntil().isAfter(Instant.now()));
    }
}
