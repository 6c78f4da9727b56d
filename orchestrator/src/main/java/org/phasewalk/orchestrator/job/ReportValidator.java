package org.phasewalk.orchestrator.job;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;

/** Checks a report's counts. Executions can never be changed once stored, so counts that cannot be right are refused first. */
final class ReportValidator {

    private ReportValidator() {}

    /**
     * Throws {@link UnreadableMessageException} unless the report's counts are consistent.
     *
     * @param planned the circuits of the report's job, by id
     * @param measured for each parametrised circuit, the qubits that its first compilation measures
     * @param compilations by number; empty on the ideal simulator
     */
    static void verify(
            JobReport report,
            CampaignEntity campaign,
            Map<Integer, CircuitRepository.Planned> planned,
            List<List<Integer>> measured,
            Map<Integer, Compilation> compilations) {
        boolean onDevice = campaign.backend().device() != null;
        for (JobReport.CircuitCounts circuit : report.circuits()) {
            require(planned.containsKey(circuit.circuit()), circuit, "is not in job " + report.job());
            int bits =
                    measured.get(requireNonNull(planned.get(circuit.circuit())).parametrised())
                                    .size()
                            / tiles(compilations, 0);
            Counts merged = Counts.NONE;
            for (JobReport.Execution execution : circuit.executions()) {
                List<Map<String, Long>> byTile =
                        Objects.requireNonNullElse(execution.tiles(), List.of(execution.counts()));
                require(
                        byTile.size() == tiles(compilations, execution.compilation())
                                && byTile.get(0).equals(execution.counts()),
                        circuit,
                        "does not have the counts of each tile of its compilation");
                for (Map<String, Long> tile : byTile) {
                    require(
                            new Counts(tile).shots() == execution.shots(),
                            circuit,
                            "has counts that do not add up to its shots");
                    require(
                            areBitStrings(tile.keySet(), bits),
                            circuit,
                            "has an outcome that is not a string of its measured bits");
                }
                require(
                        onDevice == (execution.calibration() != null),
                        circuit,
                        "must name a calibration if and only if it ran on a device");
                merged = merged.merge(new Counts(execution.counts()));
            }
            require(merged.equals(new Counts(circuit.counts())), circuit, "has merged counts unlike its executions");
        }
    }

    private static int tiles(Map<Integer, Compilation> compilations, int number) {
        Compilation compilation = compilations.get(number);
        return compilation == null ? 1 : compilation.tiles().size();
    }

    /** This runs for every execution that is stored, so it avoids a regular expression. */
    private static boolean areBitStrings(Set<String> outcomes, int bits) {
        for (String outcome : outcomes) {
            if (outcome.length() != bits) {
                return false;
            }
            for (int bit = 0; bit < bits; bit++) {
                if (outcome.charAt(bit) != '0' && outcome.charAt(bit) != '1') {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a verified report has no execution beyond the plan, as one that was paid for twice is. */
    static boolean isWithinPlan(
            JobReport report, CampaignEntity campaign, Map<Integer, CircuitRepository.Planned> planned) {
        return report.circuits().stream().allMatch(circuit -> {
            long shots = requireNonNull(planned.get(circuit.circuit())).shots();
            return circuit.executions().stream()
                    .allMatch(run -> (long) run.index() * campaign.shotsPerExecution() < shots);
        });
    }

    private static void require(boolean holds, JobReport.CircuitCounts circuit, String complaint) {
        if (!holds) {
            throw new UnreadableMessageException("circuit " + circuit.circuit() + " " + complaint);
        }
    }
}
