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
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.planning.Purpose;

/** A campaign's counts in the order of its circuits. A large campaign is read afresh, a part at a time, on each iteration. */
final class PagedMeasurements implements Iterable<Measurement> {
    /** A circuit counts once for each tile. */
    private static final int MEASUREMENTS_PER_PART = 10_000;

    private record Run(int circuit, @Nullable Conditions conditions) {}

    private record Setting(String calibration, int compilation, int tile) {}

    /** The circuits of one part that ran, and the oracle calls of all their shots. */
    private record Spent(int circuits, long oracleCalls) {}

    private final CircuitRepository circuits;
    private final ExecutionRepository executions;
    private final CampaignEntity campaign;
    private final Map<Setting, Conditions> conditions = new HashMap<>();
    private final Map<Integer, Spent> spent = new HashMap<>();
    private final int circuitsPerPart;
    private final int parts;
    private final @Nullable List<Measurement> onlyPart;

    PagedMeasurements(
            CircuitRepository circuits,
            ExecutionRepository executions,
            CampaignEntity campaign,
            List<Conditions> known) {
        this.circuits = circuits;
        this.executions = executions;
        this.campaign = campaign;
        known.forEach(
                state -> conditions.put(new Setting(state.calibration(), state.compilation(), state.tile()), state));
        circuitsPerPart = MEASUREMENTS_PER_PART / campaign.tiles();
        parts = (campaign.progress().circuits() - 1) / circuitsPerPart + 1;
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

    /** How many devices the counts come from. */
    long devices() {
        return conditions.values().stream().map(Conditions::device).distinct().count();
    }

    /** What the executions took. This reads only the parts that no iteration has read yet. */
    AnalysisSummary.Usage usage() {
        IntStream.range(0, parts).filter(part -> !spent.containsKey(part)).forEach(this::read);
        return new AnalysisSummary.Usage(
                spent.values().stream().mapToInt(Spent::circuits).sum(),
                campaign.progress().executionsDone(),
                campaign.progress().shotsDone(),
                spent.values().stream().mapToLong(Spent::oracleCalls).sum());
    }

    /** Two range scans, merged here: that is several times quicker than having PostgreSQL add up JSON. */
    private List<Measurement> read(int part) {
        int first = part * circuitsPerPart;
        int last = first + circuitsPerPart - 1;
        List<CircuitRepository.Subject> subjects = circuits.subjects(campaign.id(), first, last);
        Map<Run, Counts> runs = runs(first, last);
        List<Measurement> measurements = new ArrayList<>();
        Map<Integer, Purpose> purposes = new HashMap<>();
        long oracleCalls = 0;
        for (Map.Entry<Run, Counts> run : runs.entrySet()) {
            CircuitRepository.Subject subject = subjects.get(run.getKey().circuit() - first);
            Purpose purpose = purposes.computeIfAbsent(
                    run.getKey().circuit(), circuit -> StoredJson.read(subject.purpose(), Purpose.class));
            measurements.add(
                    new Measurement(subject.circuit(), purpose, run.getKey().conditions(), run.getValue()));
            oracleCalls += subject.oracleCalls() * run.getValue().shots();
        }
        spent.put(part, new Spent(purposes.size(), oracleCalls));
        return measurements;
    }

    private Map<Run, Counts> runs(int first, int last) {
        Map<Run, Counts> merged = new LinkedHashMap<>();
        executions.forEach(campaign.id(), first, last, execution -> {
            String calibration = execution.calibration();
            List<Counts> byTile = execution.byTile();
            for (int tile = 0; tile < byTile.size(); tile++) {
                Conditions state = calibration == null
                        ? null
                        : conditions.get(new Setting(calibration, execution.compilation(), tile));
                merged.merge(new Run(execution.circuit(), state), byTile.get(tile), Counts::merge);
            }
        });
        return merged;
    }
}
