package org.phasewalk.orchestrator.circuit;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.orchestrator.database.Row;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.schema.Topics;

/** The parametrised circuits of each compilation of a campaign. */
@Singleton
public class Compilations {
    /** Leaves a quarter of a message for its bindings, its noise figures and JSON's escapes. */
    private static final int LONGEST_QASM = Topics.MAX_MESSAGE_BYTES / 4 * 3;

    private final Sql sql;

    Compilations(Sql sql) {
        this.sql = sql;
    }

    /** The circuits as OpenQASM, provided that a job can carry them. */
    public static List<String> toQasm(List<ParametrisedCircuit> circuits) {
        List<String> texts = circuits.stream().map(QasmWriter::write).toList();
        long length = texts.stream().mapToLong(String::length).sum();
        if (length > LONGEST_QASM) {
            throw Refusal.badInput(
                    "process",
                    "its circuits take " + length + " bytes of OpenQASM and a job can carry " + LONGEST_QASM
                            + "; use fewer steps or outcomes");
        }
        return texts;
    }

    public void store(
            UUID campaign, int compilation, @Nullable String calibration, List<ParametrisedCircuit> circuits) {
        List<String> texts = toQasm(circuits);
        for (int position = 0; position < circuits.size(); position++) {
            ParametrisedCircuit circuit = circuits.get(position);
            sql.update(
                    """
                    insert into parametrised_circuit
                        (campaign, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates)
                    values (?, ?, ?, ?, ?, ?, ?, ?)""",
                    campaign,
                    compilation,
                    position,
                    calibration,
                    texts.get(position),
                    circuit.qubits().toArray(Integer[]::new),
                    circuit.measured().toArray(Integer[]::new),
                    circuit.twoQubitGates());
        }
    }

    public void copy(UUID from, UUID to) {
        sql.update("""
                insert into parametrised_circuit
                    (campaign, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates)
                select ?, compilation, position, calibration, qasm, qubits, measured, two_qubit_gates
                from parametrised_circuit where campaign = ?""", to, from);
    }

    public List<Compiled> of(UUID campaign, int compilation) {
        return sql.list(
                "select * from parametrised_circuit where campaign = ? and compilation = ? order by position",
                Compilations::read,
                campaign,
                compilation);
    }

    /** Those at some positions, in order. */
    public List<Compiled> at(UUID campaign, int compilation, Collection<Integer> positions) {
        return sql.list("""
                select * from parametrised_circuit where campaign = ? and compilation = ? and position = any(?)
                order by position""", Compilations::read, campaign, compilation, positions.toArray(Integer[]::new));
    }

    /** The bytes of OpenQASM in the campaign's longest compilation. PostgreSQL knows them without reading the text. */
    public long length(UUID campaign) {
        return sql.one("""
                select coalesce(max(length), 0) as length from (
                    select sum(octet_length(qasm)) as length from parametrised_circuit
                    where campaign = ? group by compilation) each_compilation""", row -> row.longInteger("length"), campaign);
    }

    public @Nullable String calibrationOf(UUID campaign, int compilation) {
        return sql.first("""
                        select calibration from parametrised_circuit
                        where campaign = ? and compilation = ? and calibration is not null limit 1""", row -> row.text("calibration"), campaign, compilation)
                .orElse(null);
    }

    public void each(UUID campaign, Consumer<Compiled> consumer) {
        sql.each(
                "select * from parametrised_circuit where campaign = ? order by compilation, position",
                row -> consumer.accept(read(row)),
                campaign);
    }

    private static Compiled read(Row row) {
        return new Compiled(
                row.integer("compilation"),
                row.integer("position"),
                row.textOrNull("calibration"),
                row.array("qubits", Integer.class),
                row.text("qasm"));
    }
}
