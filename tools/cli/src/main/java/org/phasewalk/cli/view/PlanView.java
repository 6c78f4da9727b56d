package org.phasewalk.cli.view;

import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Facts;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.stochastic.planning.PlanSummary;

/** What a request would cost, and the accuracy that it would reach. */
public final class PlanView {
    private PlanView() {}

    public static void print(PlanSummary plan, Terminal terminal) {
        Double seconds = plan.qpuSeconds();
        Double signal = plan.expectedSignal();
        String calibration = plan.calibration();
        new Facts()
                .add("backend", plan.backend())
                .add("calibration", calibration == null ? null : DeviceView.shorten(calibration))
                .add("circuits", Numbers.count(plan.circuits()))
                .add("executions", Numbers.count(plan.executions()))
                .add("shots", Numbers.count(plan.shots()))
                .add("oracle calls", Numbers.count(plan.oracleCalls()))
                .add("qubits", Numbers.count(plan.qubits()))
                .add("two-qubit gates", Numbers.count(plan.twoQubitGates()))
                .add("depth", Numbers.count(plan.depth()))
                .add("QPU time", seconds == null ? null : "about " + Numbers.duration(seconds))
                .add("expected signal", signal == null ? null : Numbers.significant(100 * signal, 2) + "%")
                .add("mitigation", ResultView.mitigation(plan.mitigation()))
                .print(terminal);
        terminal.print("");
        Table.of(plan.errorBudget())
                .column("error budget", budget -> Cell.of(budget.type()))
                .column("half-width", budget -> Cell.figure(budget.halfWidth()))
                .column("shot noise", budget -> Cell.figure(budget.shotNoise()))
                .column("series", budget -> Cell.figure(budget.series()))
                .column("tail", budget -> Cell.figure(budget.tail()))
                .column("mitigation", budget -> Cell.figure(budget.mitigation()))
                .print(terminal);
        plan.warnings().forEach(terminal::warn);
    }
}
