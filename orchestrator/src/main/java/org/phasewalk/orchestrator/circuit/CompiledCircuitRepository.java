package org.phasewalk.orchestrator.circuit;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.schema.Topics;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** The parametrised circuits of each compilation of a campaign. */
@Singleton
public class CompiledCircuitRepository
        implements PanacheRepositoryBase<CompiledCircuitEntity, CompiledCircuitEntity.Key> {
    private static final String OF_COMPILATION = """
            select key.compilation, key.position, calibration, qubits, qasm from CompiledCircuitEntity
            where key.campaign = ?1 and key.compilation = ?2""";

    private record Measured(List<Integer> qubits) {}

    private final int maxQasmBytes;

    CompiledCircuitRepository(OrchestratorConfig config) {
        // A quarter of a message is left for its bindings, its noise figures and JSON's escapes.
        maxQasmBytes = Math.min(config.maxMessageBytes(), Topics.MAX_MESSAGE_BYTES) / 4 * 3;
    }

    /** The circuits as OpenQASM, provided that a job can carry them. */
    public List<String> toQasm(List<ParametrisedCircuit> circuits) {
        List<String> texts = circuits.stream().map(QasmWriter::write).toList();
        long length = texts.stream().mapToLong(String::length).sum();
        if (length > maxQasmBytes) {
            throw new InvalidRequestException(
                    "process",
                    "its circuits take " + length + " bytes of OpenQASM and a job can carry " + maxQasmBytes
                            + "; use fewer steps or outcomes");
        }
        return texts;
    }

    public void store(
            UUID campaign, int compilation, @Nullable String calibration, List<ParametrisedCircuit> circuits) {
        List<String> texts = toQasm(circuits);
        for (int position = 0; position < circuits.size(); position++) {
            var key = new CompiledCircuitEntity.Key(campaign, compilation, position);
            var entity = new CompiledCircuitEntity(key, calibration, texts.get(position), circuits.get(position));
            persistAndFlush(entity);
            getSession().detach(entity);
        }
    }

    /** Copies every compilation within the database, without reading the OpenQASM. */
    public void copy(UUID from, UUID to) {
        getSession()
                .createNativeMutationQuery("""
                        insert into parametrised_circuit
                            (campaign, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates)
                        select :to, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates
                        from parametrised_circuit where campaign = :from""")
                .setParameter("to", to)
                .setParameter("from", from)
                .executeUpdate();
    }

    public List<CompiledCircuit> of(UUID campaign, int compilation) {
        return find(OF_COMPILATION + " order by key.position", campaign, compilation)
                .project(CompiledCircuit.class)
                .list();
    }

    /** The circuits at some positions of a compilation, in order. */
    public List<CompiledCircuit> at(UUID campaign, int compilation, Collection<Integer> positions) {
        return find(OF_COMPILATION + " and key.position in ?3 order by key.position", campaign, compilation, positions)
                .project(CompiledCircuit.class)
                .list();
    }

    /** For each circuit of a compilation, in order, the qubit that is read into each of its bits. */
    public List<List<Integer>> measuredQubits(UUID campaign, int compilation) {
        return find("""
                        select measured from CompiledCircuitEntity
                        where key.campaign = ?1 and key.compilation = ?2 order by key.position""", campaign, compilation).project(Measured.class).list().stream()
                .map(Measured::qubits)
                .toList();
    }

    /** The bytes of OpenQASM in the campaign's longest compilation. PostgreSQL knows them without reading the text. */
    public long qasmBytes(UUID campaign) {
        return find("""
                        select sum(octet_length(qasm)) from CompiledCircuitEntity
                        where key.campaign = ?1 group by key.compilation order by 1 desc""", campaign).project(Long.class).firstResultOptional().orElse(0L);
    }

    /** The calibration that a compilation was made for; empty on the ideal simulator. */
    public Optional<String> calibrationOf(UUID campaign, int compilation) {
        return find("""
                        select calibration from CompiledCircuitEntity
                        where key.campaign = ?1 and key.compilation = ?2 and calibration is not null""", campaign, compilation).project(String.class).firstResultOptional();
    }

    /** Every calibration that the campaign was compiled for. */
    public List<String> calibrations(UUID campaign) {
        return find("""
                        select distinct calibration from CompiledCircuitEntity
                        where key.campaign = ?1 and calibration is not null""", campaign).project(String.class).list();
    }
}
