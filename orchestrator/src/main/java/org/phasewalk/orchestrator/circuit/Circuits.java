package org.phasewalk.orchestrator.circuit;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.planning.PlannedCircuit;

/** Stores and reads circuits in bulk. */
@Singleton
public class Circuits {
    /** What a worker needs to know of a circuit. */
    public record Bound(int id, int parametrised, List<Double> values, long shots) {}

    /** What a report on a circuit must agree with. */
    public record Expected(int id, int bits, long shots) {}

    private final Sql sql;

    Circuits(Sql sql) {
        this.sql = sql;
    }

    public void store(UUID campaign, List<PlannedCircuit> circuits) {
        sql.update(
                """
                insert into circuit (campaign, id, parametrised, binding, shots, oracle_calls, role, purpose)
                select ?, id, parametrised, binding::float8[], shots, calls, role, purpose::json
                from unnest(?::int[], ?::int[], ?::text[], ?::bigint[], ?::bigint[], ?::text[], ?::text[])
                    as planned (id, parametrised, binding, shots, calls, role, purpose)""",
                campaign,
                circuits.stream().mapToInt(PlannedCircuit::id).toArray(),
                circuits.stream().mapToInt(PlannedCircuit::parametrised).toArray(),
                circuits.stream().map(circuit -> arrayLiteral(circuit.values())).toArray(String[]::new),
                circuits.stream().mapToLong(PlannedCircuit::shots).toArray(),
                circuits.stream()
                        .mapToLong(circuit -> circuit.purpose().oracleCalls())
                        .toArray(),
                circuits.stream().map(circuit -> circuit.purpose().role()).toArray(String[]::new),
                circuits.stream().map(circuit -> Json.text(circuit.purpose())).toArray(String[]::new));
    }

    private static String arrayLiteral(List<Double> values) {
        return values.stream()
                .map(value -> NumberOutput.toString(value, true))
                .collect(Collectors.joining(",", "{", "}"));
    }

    public List<Bound> between(UUID campaign, int first, int last) {
        return sql.list(
                "select id, parametrised, binding, shots from circuit where campaign = ? and id between ? and ? order by id",
                row -> new Bound(
                        row.integer("id"),
                        row.integer("parametrised"),
                        row.array("binding", Double.class),
                        row.longInteger("shots")),
                campaign,
                first,
                last);
    }

    public List<Expected> expected(UUID campaign, int first, int last) {
        List<Integer> bits = sql.list("""
                select cardinality(measured) as bits from parametrised_circuit
                where campaign = ? and compilation = 0 order by position""", row -> row.integer("bits"), campaign);
        return sql.list(
                "select id, parametrised, shots from circuit where campaign = ? and id between ? and ?",
                row -> new Expected(row.integer("id"), bits.get(row.integer("parametrised")), row.longInteger("shots")),
                campaign,
                first,
                last);
    }

    public List<CircuitView> after(Campaign campaign, long id, int limit) {
        return sql.list(
                """
                select c.*, p.compilation, p.two_qubit_gates, (
                    select coalesce(json_object_agg(key, total), '{}') from (
                        select key, sum(value::bigint) as total from execution e, jsonb_each_text(e.counts)
                        where (e.campaign, e.circuit) = (c.campaign, c.id) group by key) merged) as counts
                from (select * from circuit where campaign = ? and id > ? order by id limit ?) c
                join parametrised_circuit p on (p.campaign, p.position) = (c.campaign, c.parametrised)
                    and p.compilation = coalesce((
                        select compilation from execution e where (e.campaign, e.circuit) = (c.campaign, c.id)
                        order by index limit 1), ?)
                order by c.id""",
                row -> new CircuitView(
                        row.integer("id"),
                        row.text("role"),
                        row.longInteger("shots"),
                        row.counts("counts").byOutcome(),
                        row.integer("two_qubit_gates"),
                        row.integer("compilation"),
                        row.integer("parametrised"),
                        row.array("binding", Double.class),
                        row.json("purpose", JsonNode.class)),
                campaign.id(),
                id,
                limit,
                campaign.compilation());
    }
}
