package org.phasewalk.orchestrator.job;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Pattern;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;

/** Executions can never be changed once stored, so counts that cannot be right are refused first. */
final class ReportCheck {
    private static final Pattern BITS = Pattern.compile("[01]+");

    private ReportCheck() {}

    static void verify(JobReport report, Campaign campaign, Map<Integer, Circuits.Expected> expected) {
        boolean onDevice = campaign.backend().device() != null;
        for (JobReport.CircuitCounts circuit : report.circuits()) {
            require(expected.containsKey(circuit.circuit()), circuit, "is not in job " + report.job());
            int bits = requireNonNull(expected.get(circuit.circuit())).bits();
            Counts merged = Counts.NONE;
            for (JobReport.Execution execution : circuit.executions()) {
                Counts counts = new Counts(execution.counts());
                require(counts.shots() == execution.shots(), circuit, "has counts that do not add up to its shots");
                require(
                        execution.counts().keySet().stream()
                                .allMatch(outcome -> outcome.length() == bits
                                        && BITS.matcher(outcome).matches()),
                        circuit,
                        "has an outcome that is not a string of its measured bits");
                require(
                        onDevice == (execution.calibration() != null),
                        circuit,
                        "must name a calibration if and only if it ran on a device");
                merged = merged.merge(counts);
            }
            require(merged.equals(new Counts(circuit.counts())), circuit, "has merged counts unlike its executions");
        }
    }

    /** Whether a verified report has no execution beyond the plan, as one that was paid for twice is. */
    static boolean isWithinPlan(JobReport report, Campaign campaign, Map<Integer, Circuits.Expected> expected) {
        return report.circuits().stream().allMatch(circuit -> {
            long shots = requireNonNull(expected.get(circuit.circuit())).shots();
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
