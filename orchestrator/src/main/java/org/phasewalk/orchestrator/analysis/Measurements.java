package org.phasewalk.orchestrator.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.planning.Purpose;

/** A campaign's counts in the order of its circuits. A large campaign is read afresh, a part at a time, on each walk. */
final class Measurements implements Iterable<Measurement> {
    private static final int CIRCUITS_PER_PART = 10_000;

    private record Subject(int circuit, Purpose purpose, long oracleCalls) {}

    private record Run(int circuit, @Nullable Conditions conditions) {}

    private record Setting(String calibration, int compilation) {}

    /** What ran of one part. */
    private record Spent(int circuits, long oracleCalls) {}

    private final Sql sql;
    private final Campaign campaign;
    private final Map<Setting, Conditions> conditions = new HashMap<>();
    private final Map<Integer, Spent> spent = new HashMap<>();
    private final int parts;
    private final @Nullable List<Measurement> onlyPart;

    Measurements(Sql sql, Campaign campaign, List<Conditions> known) {
        this.sql = sql;
        this.campaign = campaign;
        known.forEach(state -> conditions.put(new Setting(state.calibration(), state.compilation()), state));
        parts = (campaign.progress().circuits() - 1) / CIRCUITS_PER_PART + 1;
        onlyPart = parts == 1 ? read(0) : null;
    }

    @Override
    public Iterator<Measurement> iterator() {
        return onlyPart != null
                ? onlyPart.iterator()
                : IntStream.range(0, parts)
                        .boxed()
                        .flatMap(part -> read(part).stream())
                        .iterator();
    }

    /** Reads nothing more once the counts have been walked. */
    Usage usage() {
        IntStream.range(0, parts).filter(part -> !spent.containsKey(part)).forEach(this::read);
        return new Usage(
                spent.values().stream().mapToInt(Spent::circuits).sum(),
                campaign.progress().executionsDone(),
                campaign.progress().shotsDone(),
                spent.values().stream().mapToLong(Spent::oracleCalls).sum());
    }

    /** Two range scans, merged here: that is several times quicker than having PostgreSQL add up JSON. */
    private List<Measurement> read(int part) {
        int first = part * CIRCUITS_PER_PART;
        List<Subject> subjects = subjects(first);
        Map<Run, Counts> runs = runs(first);
        List<Measurement> measurements = new ArrayList<>();
        long oracleCalls = 0;
        for (Map.Entry<Run, Counts> run : runs.entrySet()) {
            Subject subject = subjects.get(run.getKey().circuit() - first);
            measurements.add(new Measurement(
                    subject.circuit(), subject.purpose(), run.getKey().conditions(), run.getValue()));
            oracleCalls += subject.oracleCalls() * run.getValue().shots();
        }
        long circuits = runs.keySet().stream().map(Run::circuit).distinct().count();
        spent.put(part, new Spent((int) circuits, oracleCalls));
        return measurements;
    }

    private List<Subject> subjects(int first) {
        return sql.list(
                """
                select coalesce(replays, id) as circuit, purpose, oracle_calls from circuit
                where campaign = ? and id >= ? and id < ? order by id""",
                row -> new Subject(
                        row.integer("circuit"), row.json("purpose", Purpose.class), row.longInteger("oracle_calls")),
                campaign.id(),
                first,
                first + CIRCUITS_PER_PART);
    }

    private Map<Run, Counts> runs(int first) {
        Map<Run, Counts> merged = new LinkedHashMap<>();
        sql.each(
                """
                select circuit, calibration, compilation, counts from execution
                where campaign = ? and circuit >= ? and circuit < ? order by circuit, index""",
                row -> {
                    String calibration = row.textOrNull("calibration");
                    Conditions state = calibration == null
                            ? null
                            : conditions.get(new Setting(calibration, row.integer("compilation")));
                    merged.merge(new Run(row.integer("circuit"), state), row.counts("counts"), Counts::merge);
                },
                campaign.id(),
                first,
                first + CIRCUITS_PER_PART);
        return merged;
    }
}
