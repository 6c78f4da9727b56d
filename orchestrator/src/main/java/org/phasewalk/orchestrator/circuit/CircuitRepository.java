package org.phasewalk.orchestrator.circuit;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.WorkAmount;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.CircuitResponse;
import org.phasewalk.stochastic.planning.PlannedCircuit;

/** Stores and reads a campaign's circuits, many at a time. */
@Singleton
public class CircuitRepository implements PanacheRepositoryBase<CircuitEntity, CircuitEntity.Key> {
    private static final int IDS_PER_QUERY = 4096;
    private static final String IN_RANGE =
            " from CircuitEntity where key.campaign = ?1 and key.id between ?2 and ?3 order by key.id";

    private static final String INSERT = """
            insert into circuit (campaign, id, parametrised, binding, shots, oracle_calls, role, purpose)
            select :campaign, id, parametrised, binding::float8[], shots, calls, role, purpose::json
            from unnest(:ids, :parametrised, :bindings, :shots, :calls, :roles, :purposes)
                as planned (id, parametrised, binding, shots, calls, role, purpose)""";

    private static final String COPY_AS_RUN = """
            with copied as (
                insert into circuit (campaign, id, parametrised, binding, shots, oracle_calls, role, purpose, replays)
                select :replay, :firstId - 1 + row_number() over (order by c.id), c.parametrised, c.binding, ran.shots,
                    c.oracle_calls, c.role, c.purpose, coalesce(c.replays, c.id)
                from (
                    select campaign, circuit, sum(shots) as shots from execution
                    where campaign = :original and circuit between :first and :last
                        and calibration = :calibration and compilation = :compilation
                    group by campaign, circuit) ran
                join circuit c on (c.campaign, c.id) = (ran.campaign, ran.circuit)
                returning shots)
            select 1 as jobs, count(*)::int as circuits, sum((shots - 1) / :split + 1)::bigint as executions,
                sum(shots)::bigint as shots
            from copied""";

    private static final String WITH_MERGED_COUNTS = """
            select c.id, c.role, c.shots, c.parametrised, c.binding, c.purpose::text, p.compilation, p.two_qubit_gates, (
                select json_object_agg(key, total)::text from (
                    select key, sum(value::bigint) as total from execution e, jsonb_each_text(e.counts)
                    where (e.campaign, e.circuit) = (c.campaign, c.id) group by key) merged) as counts
            from (select * from circuit where campaign = :campaign and id > :after order by id limit :limit) c
            join parametrised_circuit p on (p.campaign, p.position) = (c.campaign, c.parametrised)
                and p.compilation = coalesce((
                    select compilation from execution e where (e.campaign, e.circuit) = (c.campaign, c.id)
                    order by index limit 1), :present)
            order by c.id""";

    /** What a worker needs to know of a circuit. */
    public record Binding(int id, int parametrised, List<Double> values, long shots) {}

    /** What a report on a circuit must agree with. */
    public record Planned(int id, int parametrised, long shots) {}

    /**
     * What an analysis needs to know of a circuit.
     *
     * @param circuit its id, or in a replay the id of the circuit that it repeats
     * @param purpose the JSON of its {@code Purpose}
     */
    public record Subject(int circuit, String purpose, long oracleCalls) {}

    /** The circuits of a range that ran under one calibration and one compilation. */
    public record RunRange(int first, int last, String calibration, int compilation) {}

    public void store(UUID campaign, List<PlannedCircuit> circuits) {
        getSession()
                .createNativeMutationQuery(INSERT)
                .setParameter("campaign", campaign)
                .setParameter("ids", circuits.stream().map(PlannedCircuit::id).toArray(Integer[]::new))
                .setParameter(
                        "parametrised",
                        circuits.stream().map(PlannedCircuit::parametrised).toArray(Integer[]::new))
                .setParameter("bindings", texts(circuits, circuit -> arrayLiteral(circuit.values())))
                .setParameter(
                        "shots", circuits.stream().map(PlannedCircuit::shots).toArray(Long[]::new))
                .setParameter(
                        "calls",
                        circuits.stream()
                                .map(circuit -> (long) circuit.purpose().oracleCalls())
                                .toArray(Long[]::new))
                .setParameter(
                        "roles", texts(circuits, circuit -> circuit.purpose().role()))
                .setParameter("purposes", texts(circuits, circuit -> StoredJson.text(circuit.purpose())))
                .executeUpdate();
    }

    private static String[] texts(List<PlannedCircuit> circuits, Function<PlannedCircuit, String> column) {
        return circuits.stream().map(column).toArray(String[]::new);
    }

    private static String arrayLiteral(List<Double> values) {
        return values.stream()
                .map(value -> NumberOutput.toString(value, true))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** Gives a replay one job's worth of the original's circuits, numbered from {@code firstId}, with the shots that ran. */
    public WorkAmount copyAsRun(UUID original, RunRange range, CampaignEntity replay, int firstId) {
        return getSession()
                .createNativeQuery(COPY_AS_RUN, WorkAmount.class)
                .setParameter("replay", replay.id())
                .setParameter("firstId", firstId)
                .setParameter("original", original)
                .setParameter("first", range.first())
                .setParameter("last", range.last())
                .setParameter("calibration", range.calibration())
                .setParameter("compilation", range.compilation())
                .setParameter("split", replay.shotsPerExecution())
                .getSingleResult();
    }

    public List<Binding> bindings(UUID campaign, int first, int last) {
        return find("select key.id, parametrised, binding, shots" + IN_RANGE, campaign, first, last)
                .project(Binding.class)
                .list();
    }

    /** The bindings of some circuits of a replay, by the ids of the circuits that they repeat. */
    public Map<Integer, Binding> replayedBindings(UUID replay, List<Integer> repeated) {
        Map<Integer, Binding> bindings = new HashMap<>();
        for (int first = 0; first < repeated.size(); first += IDS_PER_QUERY) {
            find(
                            "select replays, parametrised, binding, shots from CircuitEntity where key.campaign = ?1 and replays in ?2",
                            replay,
                            repeated.subList(first, Math.min(repeated.size(), first + IDS_PER_QUERY)))
                    .project(Binding.class)
                    .list()
                    .forEach(binding -> bindings.put(binding.id(), binding));
        }
        return bindings;
    }

    public List<Planned> planned(UUID campaign, int first, int last) {
        return find("select key.id, parametrised, shots" + IN_RANGE, campaign, first, last)
                .project(Planned.class)
                .list();
    }

    public List<Subject> subjects(UUID campaign, int first, int last) {
        return find("select coalesce(replays, key.id), purpose, oracleCalls" + IN_RANGE, campaign, first, last)
                .project(Subject.class)
                .list();
    }

    /** The id of the first circuit that is an experiment, and not one for mitigation. */
    public Optional<Integer> firstExperiment(UUID campaign) {
        return find(
                        "select key.id from CircuitEntity where key.campaign = ?1 and role = 'experiment' order by key.id",
                        campaign)
                .project(Integer.class)
                .firstResultOptional();
    }

    /** The circuits after the one with this id, each with its executions' counts merged. */
    public List<CircuitResponse> after(CampaignEntity campaign, long id, int limit) {
        return getSession()
                .createNativeQuery(WITH_MERGED_COUNTS, Tuple.class)
                .setParameter("campaign", campaign.id())
                .setParameter("after", id)
                .setParameter("limit", limit)
                .setParameter("present", campaign.compilation())
                .list()
                .stream()
                .map(CircuitRepository::toResponse)
                .toList();
    }

    public CircuitResponse get(CampaignEntity campaign, long id) {
        return after(campaign, id - 1, 1).stream()
                .filter(circuit -> circuit.id() == id)
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("the campaign has no circuit " + id));
    }

    private static CircuitResponse toResponse(Tuple row) {
        String counts = Objects.requireNonNullElse(row.get("counts", String.class), "{}");
        return new CircuitResponse(
                row.get("id", Integer.class),
                row.get("role", String.class),
                row.get("shots", Long.class),
                StoredJson.counts(counts).byOutcome(),
                row.get("two_qubit_gates", Integer.class),
                row.get("compilation", Integer.class),
                row.get("parametrised", Integer.class),
                List.of(row.get("binding", Double[].class)),
                StoredJson.read(row.get("purpose", String.class), JsonNode.class));
    }
}
