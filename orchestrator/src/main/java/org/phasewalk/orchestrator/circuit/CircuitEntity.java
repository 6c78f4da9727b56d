package org.phasewalk.orchestrator.circuit;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One experiment with its shot count. A campaign may have a million, so they are inserted in bulk and read as columns. */
@Entity
@Immutable
@Table(name = "circuit")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class CircuitEntity {
    @Embeddable
    record Key(UUID campaign, int id) {}

    @EmbeddedId
    private Key key;

    private int parametrised;
    private List<Double> binding;
    private long shots;
    private long oracleCalls;
    private String role;
    private String purpose;
    private @Nullable Integer replays;

    protected CircuitEntity() {}
}
