package org.phasewalk.orchestrator.job;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;

/** Executions can never be changed once stored, so counts that cannot be right are refused first. */
final class ReportCheck {
    private static final Pattern BITS = Pattern.compile("[01]+");

    private ReportCheck() {}

    static void verify(JobReport report, Campaign campaign, List<Circuits.Expected> expected) {
        Map<Integer, Integer> widths =
                expected.stream().collect(Collectors.toMap(Circuits.Expected::id, Circuits.Expected::bits));
        boolean onDevice = campaign.backend().device() != null;
        for (JobReport.CircuitCounts circuit : report.circuits()) {
            int bits = widths.getOrDefault(circuit.circuit(), 0);
            require(bits > 0, circuit, "is not in job " + report.job());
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

    private static void require(boolean holds, JobReport.CircuitCounts circuit, String complaint) {
        if (!holds) {
            throw new UnreadableMessageException("circuit " + circuit.circuit() + " " + complaint);
        }
    }
}
