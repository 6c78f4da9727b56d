package org.phasewalk.orchestrator.circuit;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.orchestrator.database.StoredJson;

/**
 * One parametrised circuit of one compilation of a campaign. Its OpenQASM may have 24 MB, so queries select the
 * columns that they need, and never the entity, which the session would keep.
 */
@Entity
@Immutable
@Table(name = "parametrised_circuit")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class CompiledCircuitEntity {
    @Embeddable
    record Key(UUID campaign, int compilation, int position) {}

    @EmbeddedId
    private Key key;

    private @Nullable String calibration;
    private String qasm;
    private List<Integer> qubits;
    private List<Integer> measured;
    private int twoQubitGates;

    @ColumnTransformer(write = StoredJson.CAST)
    private @Nullable String tiles;

    protected CompiledCircuitEntity() {}

    CompiledCircuitEntity(
            Key key,
            @Nullable String calibration,
            String qasm,
            ParametrisedCircuit circuit,
            List<List<Integer>> tiles) {
        this.tiles = tiles.size() < 2 ? null : StoredJson.text(tiles);
        this.key = key;
        this.calibration = calibration;
        this.qasm = qasm;
        qubits = List.copyOf(circuit.qubits());
        measured = List.copyOf(circuit.measured());
        twoQubitGates = circuit.twoQubitGates();
    }
}
