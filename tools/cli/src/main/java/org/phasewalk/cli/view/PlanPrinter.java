package org.phasewalk.cli.view;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.KeyValueList;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.PlannedDevice;
import org.phasewalk.stochastic.planning.RoundsForecast;

/** What a request would cost, and the accuracy that it would reach. */
public final class PlanPrinter {
    private PlanPrinter() {}

    public static void print(PlanSummary plan, Terminal terminal) {
        Double seconds = plan.qpuSeconds();
        Double left = plan.qpuSecondsLeft();
        Double signal = plan.expectedSignal();
        String calibration = plan.calibration();
        RoundsForecast rounds = plan.rounds();
        String upTo = rounds == null ? "" : "up to ";
        String roughly = rounds == null ? "" : "up to about ";
        new KeyValueList()
                .add("backend", backends(plan))
                .add("noise model", plan.noise())
                .add("calibration", calibration == null ? null : DeviceTables.shorten(calibration))
                .add("circuits", roughly + DisplayFormat.count(plan.circuits()))
                .add("executions", roughly + DisplayFormat.count(plan.executions()))
                .add("shots", upTo + DisplayFormat.count(plan.shots()))
                .add("rounds", rounds == null ? null : describe(rounds))
                .add("oracle calls", upTo + DisplayFormat.count(plan.oracleCalls()))
                .add("tiles", tiles(plan))
                .add("qubits", DisplayFormat.count(plan.qubits()) + (plan.tiles() > 1 ? " a tile" : ""))
                .add("two-qubit gates", DisplayFormat.count(plan.twoQubitGates()))
                .add("depth", DisplayFormat.count(plan.depth()))
                .add("QPU time", seconds == null ? null : upTo + "about " + DisplayFormat.duration(seconds))
                .add("allowance left", left == null ? null : DisplayFormat.duration(left))
                .add("expected signal", signal == null ? null : DisplayFormat.significant(100 * signal, 2) + "%")
                .add("mitigation", ResultPrinter.mitigation(plan.mitigation()))
                .add("suppression", calibration == null ? null : ResultPrinter.mitigation(plan.suppression()))
                .add("check circuits", calibration == null ? null : plan.check() ? "yes" : "no")
                .print(terminal);
        terminal.print("");
        Table.of(plan.errorBudget())
                .column("error budget", budget -> TableCell.of(budget.type()))
                .column("half-width", budget -> TableCell.figure(budget.halfWidth()))
                .column("shot noise", budget -> TableCell.figure(budget.shotNoise()))
                .column("series", budget -> TableCell.figure(budget.series()))
                .column("tail", budget -> TableCell.figure(budget.tail()))
                .column("mitigation", budget -> TableCell.figure(budget.mitigation()))
                .print(terminal);
        if (!plan.expectedBias().isEmpty()) {
            terminal.print("");
            Table.of(plan.expectedBias())
                    .column("device bias", bias -> TableCell.of(bias.type()))
                    .column("expected", bias -> TableCell.figure(bias.bias()))
                    .column("model", bias -> TableCell.of(bias.model() + (bias.rough() ? ", roughly" : "")))
                    .print(terminal);
        }
        plan.warnings().forEach(terminal::warn);
    }

    /** The plan's backend, or all of them if it has several. */
    public static String backends(PlanSummary plan) {
        return plan.devices().size() < 2
                ? plan.backend()
                : plan.devices().stream().map(PlannedDevice::backend).collect(Collectors.joining(", "));
    }

    private static @Nullable String tiles(PlanSummary plan) {
        if (plan.devices().size() > 1) {
            return plan.devices().stream()
                    .map(device -> device.tiles().size() + " on " + device.backend())
                    .collect(Collectors.joining(", "));
        }
        return plan.tiles() > 1 ? DisplayFormat.count(plan.tiles()) : null;
    }

    /** What a campaign that samples in rounds is expected to take, beside the most that it may. */
    public static String describe(RoundsForecast rounds) {
        return "up to %d, ending at the accuracy: %s shots first, and about %s expected in all"
                .formatted(
                        rounds.most(),
                        DisplayFormat.count(rounds.firstShots()),
                        DisplayFormat.count(rounds.expectedShots()));
    }
}
