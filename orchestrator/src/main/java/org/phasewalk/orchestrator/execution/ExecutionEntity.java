package org.phasewalk.orchestrator.execution;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One run of one circuit. A campaign may have millions, so they are inserted in bulk and read as columns. */
@Entity
@Immutable
@Table(name = "execution")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class ExecutionEntity {
    @Embeddable
    record Key(UUID campaign, int circuit, int index) {}

    @EmbeddedId
    private Key key;

    private int shots;
    private String counts;
    private int compilation;
    private @Nullable String calibration;
    private @Nullable String providerJob;
    private Instant startedAt;
    private @Nullable String tiles;

    protected ExecutionEntity() {}
}
