package org.phasewalk.orchestrator.audit;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.AuditEntry;

/**
 * An audit as a table: a row for each campaign under each calibration, and one for a calibration without any. A row's
 * figures are means over the qubits that its campaign used.
 */
final class AuditCsv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader(
                    "calibration",
                    "calibrated_at",
                    "qubits",
                    "t1_us",
                    "t2_us",
                    "readout_error",
                    "one_qubit_gate_error",
                    "two_qubit_gate_error",
                    "changes",
                    "campaign",
                    "name",
                    "backend",
                    "shots",
                    "mitigation",
                    "raw_error",
                    "mitigated_error",
                    "shot_noise")
            .get();

    private final CSVPrinter printer;

    AuditCsv(Appendable out) throws IOException {
        printer = new CSVPrinter(out, FORMAT);
    }

    void write(AuditEntry entry) throws IOException {
        if (entry.campaigns().isEmpty()) {
            writeFigures(
                    entry, entry.qubits().stream().map(AuditEntry.Qubit::qubit).toList());
            printer.printRecord(new Object[8]);
        }
        for (AuditEntry.Run run : entry.campaigns()) {
            writeFigures(entry, run.qubits());
            printer.printRecord(Arrays.asList(
                    run.id(),
                    inert(Objects.requireNonNullElse(run.name(), "")),
                    run.backend(),
                    run.shots(),
                    joined(run.mitigation(), " "),
                    run.rawError(),
                    run.mitigatedError(),
                    run.shotNoise()));
        }
    }

    private void writeFigures(AuditEntry entry, List<Integer> used) throws IOException {
        List<AuditEntry.Qubit> qubits = entry.qubits().stream()
                .filter(qubit -> used.contains(qubit.qubit()))
                .toList();
        List<AuditEntry.Gate> gates = entry.gates().stream()
                .filter(gate -> used.containsAll(gate.qubits()))
                .toList();
        printer.print(entry.calibration());
        printer.print(entry.calibratedAt());
        printer.print(joined(used, " "));
        printer.print(mean(qubits.stream().map(AuditEntry.Qubit::t1)));
        printer.print(mean(qubits.stream().map(AuditEntry.Qubit::t2)));
        printer.print(mean(qubits.stream().map(AuditEntry.Qubit::readoutError)));
        printer.print(
                mean(gates.stream().filter(gate -> gate.qubits().size() == 1).map(AuditEntry.Gate::error)));
        printer.print(
                mean(gates.stream().filter(gate -> gate.qubits().size() == 2).map(AuditEntry.Gate::error)));
        printer.print(entry.changes().stream()
                .filter(change -> used.containsAll(change.qubits()))
                .count());
    }

    private static @Nullable Double mean(Stream<@Nullable Double> values) {
        var summary =
                values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).summaryStatistics();
        return summary.getCount() == 0 ? null : summary.getAverage();
    }

    private static String joined(Collection<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }

    /** A leading apostrophe stops a spreadsheet from running a user's text as a formula. */
    private static String inert(String text) {
        return text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + text : text;
    }
}
