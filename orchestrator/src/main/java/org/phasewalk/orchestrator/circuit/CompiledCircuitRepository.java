package org.phasewalk.orchestrator.circuit;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.schema.Topics;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.DeviceLayout;

/** The parametrised circuits of each compilation of a campaign. */
@Singleton
public class CompiledCircuitRepository
        implements PanacheRepositoryBase<CompiledCircuitEntity, CompiledCircuitEntity.Key> {
    private static final String OF_COMPILATION = """
            select key.compilation, key.position, calibration, qubits, qasm from CompiledCircuitEntity
            where key.campaign = ?1 and key.compilation = ?2""";

    private record Measured(List<Integer> qubits) {}

    private record First(
            int compilation,
            String device,
            String calibration,
            List<Integer> qubits,
            @Nullable String tiles) {
        Compilation toCompilation() {
            return new Compilation(
                    compilation,
                    device,
                    calibration,
                    tiles == null
                            ? List.of(qubits)
                            : Arrays.stream(StoredJson.read(tiles, Integer[][].class))
                                    .map(List::of)
                                    .toList());
        }
    }

    private final int maxQasmBytes;

    CompiledCircuitRepository(OrchestratorConfig config) {
        // A quarter of a message is left for its bindings, its noise figures and JSON's escapes.
        maxQasmBytes = Math.min(config.maxMessageBytes(), Topics.MAX_MESSAGE_BYTES) / 4 * 3;
    }

    /** The campaign's compilations for a device, by number. It has none on the ideal simulator. */
    public SortedMap<Integer, Compilation> onDevices(UUID campaign) {
        SortedMap<Integer, Compilation> byNumber = new TreeMap<>();
        find("""
    select p.key.compilation, k.device, k.id, p.qubits, p.tiles
    from CompiledCircuitEntity p join CalibrationEntity k on k.id = p.calibration
    where p.key.campaign = ?1 and p.key.position = 0""", campaign)
                .project(First.class)
                .list()
                .forEach(row -> byNumber.put(row.compilation(), row.toCompilation()));
        return byNumber;
    }

    /** The latest compilation for each of the campaign's devices. */
    public Map<String, Compilation> latestByDevice(UUID campaign) {
        Map<String, Compilation> latest = new TreeMap<>();
        onDevices(campaign).values().forEach(compilation -> latest.put(compilation.device(), compilation));
        return latest;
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

    /** Stores the circuits of all a layout's tiles, joined as the device runs them. */
    public void store(UUID campaign, int compilation, DeviceLayout layout) {
        store(campaign, compilation, layout.calibration().id(), layout.joined(), layout.qubits());
    }

    /** Stores the one compilation of a campaign on the ideal simulator. */
    public void storeLogical(UUID campaign, List<ParametrisedCircuit> circuits) {
        store(campaign, 0, null, circuits, List.of());
    }

    private void store(
            UUID campaign,
            int compilation,
            @Nullable String calibration,
            List<ParametrisedCircuit> circuits,
            List<List<Integer>> tiles) {
        List<String> texts = toQasm(circuits);
        for (int position = 0; position < circuits.size(); position++) {
            var key = new CompiledCircuitEntity.Key(campaign, compilation, position);
            var entity =
                    new CompiledCircuitEntity(key, calibration, texts.get(position), circuits.get(position), tiles);
            persistAndFlush(entity);
            getSession().detach(entity);
        }
    }

    /** Copies every compilation within the database, without reading the OpenQASM. */
    public void copy(UUID from, UUID to) {
        getSession()
                .createNativeMutationQuery("""
                        insert into parametrised_circuit
                            (campaign, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates, tiles)
                        select :to, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates, tiles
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
