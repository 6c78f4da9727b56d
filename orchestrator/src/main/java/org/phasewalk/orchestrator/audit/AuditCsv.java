package org.phasewalk.orchestrator.audit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.schema.rest.CsvWriter;

/**
 * An audit as a table: a row for each campaign under each calibration, and one for a calibration without any. A row's
 * figures are means over the qubits that its campaign used.
 */
final class AuditCsv {
    private static final List<String> HEADER = List.of(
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
            "shot_noise");

    private final CsvWriter csv;

    AuditCsv(Appendable out) throws IOException {
        csv = new CsvWriter(out);
        csv.writeRow(HEADER);
    }

    void write(AuditEntry entry) throws IOException {
        if (entry.campaigns().isEmpty()) {
            List<@Nullable Object> row = calibrationColumns(
                    entry, entry.qubits().stream().map(AuditEntry.Qubit::qubit).toList());
            row.addAll(Collections.nCopies(HEADER.size() - row.size(), null));
            csv.writeRow(row);
        }
        for (AuditEntry.Run run : entry.campaigns()) {
            List<@Nullable Object> row = calibrationColumns(entry, run.qubits());
            row.addAll(Arrays.asList(
                    run.id(),
                    run.name(),
                    run.backend(),
                    run.shots(),
                    joined(run.mitigation(), " "),
                    run.rawError(),
                    run.mitigatedError(),
                    run.shotNoise()));
            csv.writeRow(row);
        }
    }

    private static List<@Nullable Object> calibrationColumns(AuditEntry entry, List<Integer> used) {
        List<AuditEntry.Qubit> qubits = entry.qubits().stream()
                .filter(qubit -> used.contains(qubit.qubit()))
                .toList();
        List<AuditEntry.Gate> gates = entry.gates().stream()
                .filter(gate -> used.containsAll(gate.qubits()))
                .toList();
        List<@Nullable Object> row = new ArrayList<>();
        row.add(entry.calibration());
        row.add(entry.calibratedAt());
        row.add(joined(used, " "));
        row.add(mean(qubits.stream().map(AuditEntry.Qubit::t1)));
        row.add(mean(qubits.stream().map(AuditEntry.Qubit::t2)));
        row.add(mean(qubits.stream().map(AuditEntry.Qubit::readoutError)));
        row.add(mean(gates.stream().filter(gate -> gate.qubits().size() == 1).map(AuditEntry.Gate::error)));
        row.add(mean(gates.stream().filter(gate -> gate.qubits().size() == 2).map(AuditEntry.Gate::error)));
        row.add(entry.changes().stream()
                .filter(change -> used.containsAll(change.qubits()))
                .count());
        return row;
    }

    private static @Nullable Double mean(Stream<@Nullable Double> values) {
        var summary =
                values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).summaryStatistics();
        return summary.getCount() == 0 ? null : summary.getAverage();
    }

    private static String joined(Collection<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
