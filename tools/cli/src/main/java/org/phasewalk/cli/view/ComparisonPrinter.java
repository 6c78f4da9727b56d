package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.document.IntervalEstimate;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;

/** A new analysis beside the earlier ones of its campaign. */
public final class ComparisonPrinter {
    private static final int MAX_EARLIER_COLUMNS = 3;

    /**
     * Matches the rows of two analyses that estimate the same number. A result does not name an expectation's function,
     * so the exact value is part of the key, to tell two functions apart.
     */
    private record RowKey(
            String type,
            String key,
            List<Object> place,
            @Nullable Double exact) {
        static RowKey of(EstimateRow row) {
            return new RowKey(row.type(), row.key(), row.place(), row.estimate().exact());
        }
    }

    private record SummaryRow(ResultDocument analysis, ResultDocument.Quantity quantity) {}

    private final Terminal terminal;
    private final ResultPrinter results;

    public ComparisonPrinter(Terminal terminal, boolean allPoints) {
        this.terminal = terminal;
        this.results = new ResultPrinter(terminal, allPoints);
    }

    /** Takes the earlier analyses oldest first. */
    public void print(ResultDocument latest, List<ResultDocument> earlier) {
        for (ResultDocument.Quantity quantity : latest.quantities()) {
            List<EstimateRow> rows = results.printHeadingAndSelectRows(quantity);
            double uncertainty = EstimateRow.uncertainty(rows);
            Table<EstimateRow> table = EstimateRow.table(rows);
            List<ResultDocument> related =
                    earlier.stream().filter(other -> sharesAnyRow(other, rows)).toList();
            for (ResultDocument other :
                    related.subList(Math.max(0, related.size() - MAX_EARLIER_COLUMNS), related.size())) {
                Map<RowKey, EstimateRow> values = values(other);
                table.column(
                        label(other),
                        row -> Optional.ofNullable(values.get(RowKey.of(row)))
                                .map(same -> same.valueCell(uncertainty))
                                .orElseGet(() -> TableCell.estimate(null, uncertainty)));
            }
            table.column(label(latest), row -> row.valueCell(uncertainty))
                    .column("low", row -> TableCell.estimate(row.estimate().low(), uncertainty))
                    .column("high", row -> TableCell.estimate(row.estimate().high(), uncertainty))
                    .column("exact", row -> TableCell.estimate(row.estimate().exact(), uncertainty))
                    .print(terminal);
            results.explainUnresolved(rows, uncertainty);
            terminal.print("");
        }
        List<ResultDocument> all = new ArrayList<>(earlier);
        all.add(latest);
        printSummary(all);
        latest.summary().warnings().forEach(terminal::warn);
    }

    private void printSummary(List<ResultDocument> analyses) {
        List<SummaryRow> lines = analyses.stream()
                .flatMap(analysis -> analysis.quantities().stream().map(quantity -> new SummaryRow(analysis, quantity)))
                .toList();
        Table.of(lines)
                .column("analysis", line -> TableCell.of(label(line.analysis())))
                .column(
                        "mitigation",
                        line -> TableCell.of(ResultPrinter.mitigation(
                                line.analysis().summary().mitigation())))
                .column("RMS from exact", line -> TableCell.figure(ResultPrinter.distanceFromExact(line.quantity())))
                .column("quantity", line -> TableCell.of(describe(line.quantity())))
                .print(terminal);
    }

    private static String describe(ResultDocument.Quantity quantity) {
        List<EstimateRow> rows = EstimateRow.of(quantity.type(), quantity.points());
        if (rows.size() != 1) {
            return quantity.type() + ", "
                    + DisplayFormat.count(quantity.points().size(), "point");
        }
        IntervalEstimate only = rows.get(0).estimate();
        if (rows.get(0).isUnresolved(only.halfWidth())) {
            return quantity.type() + " " + EstimateRow.UNRESOLVED;
        }
        return quantity.type() + " "
                + List.of(only.value(), only.halfWidth()).stream()
                        .map(number -> DisplayFormat.toUncertainty(number, only.halfWidth()))
                        .collect(Collectors.joining(" ± "));
    }

    private static boolean sharesAnyRow(ResultDocument other, List<EstimateRow> rows) {
        return rows.stream().map(RowKey::of).anyMatch(values(other)::containsKey);
    }

    /**
     * An analysis's rows by key. A row with neither a key nor an exact value is left out, since it could be the
     * estimate of any function.
     */
    private static Map<RowKey, EstimateRow> values(ResultDocument analysis) {
        Map<RowKey, EstimateRow> values = new HashMap<>();
        for (EstimateRow row : EstimateRow.of(analysis)) {
            if (!row.key().isEmpty() || row.estimate().exact() != null) {
                values.putIfAbsent(RowKey.of(row), row);
            }
        }
        return values;
    }

    private static String label(ResultDocument analysis) {
        return "#" + analysis.summary().analysis();
    }
}
