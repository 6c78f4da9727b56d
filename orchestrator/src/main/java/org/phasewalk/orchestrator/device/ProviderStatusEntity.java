package org.phasewalk.orchestrator.device;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** The latest {@link ProviderStatus} of one provider. */
@Entity
@Table(name = "provider_status")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class ProviderStatusEntity {
    @Id
    private String provider;

    private Instant reportedAt;
    private String status;

    protected ProviderStatusEntity() {}
}
