package org.phasewalk.cli.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.schema.rest.AuditEntry.Change;
import org.phasewalk.schema.rest.AuditEntry.Qubit;

/** A device's calibrations beside the campaigns that ran under them. */
public final class AuditPrinter {
    private static final int MAX_CHANGES_SHOWN = 3;

    /** Something that belongs to one calibration. */
    private record CalibrationItem<T>(AuditEntry entry, T item) {}

    private final Terminal terminal;

    public AuditPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Shows means and the largest changes, or in detail each qubit, gate and change. */
    public void print(List<AuditEntry> entries, boolean detail) {
        heading("calibrations", "means over the qubits that campaigns used, or over all if none ran");
        Table.of(entries)
                .column("calibrated", entry -> TableCell.time(entry.calibratedAt()))
                .column("id", entry -> TableCell.of(DeviceTables.shorten(entry.calibration())))
                .column("qubits", entry -> TableCell.count(entry.qubits().size()))
                .column("T1 µs", entry -> mean(entry.qubits().stream().map(Qubit::t1)))
                .column("T2 µs", entry -> mean(entry.qubits().stream().map(Qubit::t2)))
                .column("readout", entry -> mean(entry.qubits().stream().map(Qubit::readoutError)))
                .column("1q gate", entry -> gateError(entry, 1))
                .column("2q gate", entry -> gateError(entry, 2))
                .print(terminal);
        if (detail) {
            printFigures(entries);
        }
        printChanges(entries, detail ? Integer.MAX_VALUE : MAX_CHANGES_SHOWN);
        section(
                "campaigns",
                "RMS distance of the measured φ from the exact",
                entries,
                AuditEntry::campaigns,
                table -> table.column(
                                "campaign",
                                run -> TableCell.of(
                                        CampaignPrinter.shortId(run.item().id())))
                        .column("shots", run -> TableCell.count(run.item().shots()))
                        .column("raw", run -> TableCell.figure(run.item().rawError()))
                        .column("mitigated", run -> TableCell.figure(run.item().mitigatedError()))
                        .column("shot noise", run -> TableCell.figure(run.item().shotNoise()))
                        .column(
                                "mitigation",
                                run -> TableCell.of(
                                        ResultPrinter.mitigation(run.item().mitigation())))
                        .column("name", run -> TableCell.of(run.item().name())));
    }

    private void printFigures(List<AuditEntry> entries) {
        section(
                "qubits",
                "",
                entries,
                AuditEntry::qubits,
                table -> table.column(
                                "qubit", qubit -> TableCell.count(qubit.item().qubit()))
                        .column("T1 µs", qubit -> TableCell.figure(qubit.item().t1()))
                        .column("T2 µs", qubit -> TableCell.figure(qubit.item().t2()))
                        .column(
                                "readout",
                                qubit -> TableCell.figure(qubit.item().readoutError())));
        section(
                "gates",
                "",
                entries,
                AuditEntry::gates,
                table -> table.column(
                                "gate",
                                gate -> TableCell.of(gate.item().gate() + " "
                                        + joined(gate.item().qubits())))
                        .column("error", gate -> TableCell.figure(gate.item().error())));
    }

    private void printChanges(List<AuditEntry> entries, int maxChanges) {
        boolean cut = entries.stream().anyMatch(entry -> entry.changes().size() > maxChanges);
        section(
                "changes",
                cut ? "the largest since the calibration before; --detail shows all" : "since the calibration before",
                entries,
                entry -> entry.changes().stream()
                        .sorted(Comparator.comparingDouble(AuditPrinter::size).reversed())
                        .limit(maxChanges)
                        .toList(),
                table -> table.column(
                                "figure", change -> TableCell.of(change.item().figure()))
                        .column("of", change -> TableCell.of(subject(change.item())))
                        .column(
                                "before",
                                change -> TableCell.figure(change.item().before()))
                        .column(
                                "after",
                                change -> TableCell.figure(change.item().after())));
    }

    private <T> void section(
            String title,
            String remark,
            List<AuditEntry> entries,
            Function<AuditEntry, List<T>> items,
            UnaryOperator<Table<CalibrationItem<T>>> columns) {
        List<CalibrationItem<T>> rows = entries.stream()
                .flatMap(entry -> items.apply(entry).stream().map(item -> new CalibrationItem<>(entry, item)))
                .toList();
        if (!rows.isEmpty()) {
            terminal.print("");
            heading(title, remark);
            columns.apply(Table.of(rows)
                            .column(
                                    "calibrated",
                                    row -> TableCell.time(row.entry().calibratedAt())))
                    .print(terminal);
        }
    }

    private void heading(String title, String remark) {
        terminal.print(
                StyledText.of(title, AnsiStyle.BOLD).append(remark.isEmpty() ? "" : "  " + remark, AnsiStyle.FAINT));
    }

    /** How large a change is, as the absolute log of its ratio. A figure that appeared or disappeared ranks first. */
    private static double size(Change change) {
        Double before = change.before();
        Double after = change.after();
        return before == null || after == null ? Double.MAX_VALUE : Math.abs(Math.log(after / before));
    }

    private static String subject(Change change) {
        return Objects.requireNonNullElse(change.gate(), "qubit") + " " + joined(change.qubits());
    }

    private static String joined(List<Integer> qubits) {
        return qubits.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }

    private static TableCell gateError(AuditEntry entry, int qubits) {
        return mean(entry.gates().stream()
                .filter(gate -> gate.qubits().size() == qubits)
                .map(AuditEntry.Gate::error));
    }

    private static TableCell mean(Stream<@Nullable Double> values) {
        OptionalDouble mean =
                values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).average();
        return TableCell.figure(mean.isPresent() ? mean.getAsDouble() : null);
    }
}
