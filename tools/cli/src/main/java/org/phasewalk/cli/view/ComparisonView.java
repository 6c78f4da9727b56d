package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.document.Estimate;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;

/** A new analysis beside the earlier ones of its campaign. */
public final class ComparisonView {
    private static final int MOST_EARLIER_COLUMNS = 3;

    /** Rows estimate the same number if they agree in all of this. Only the exact value tells two functions apart. */
    private record Identity(
            String type,
            List<Double> at,
            String part,
            @Nullable Double exact) {
        static Identity of(Row row) {
            return new Identity(row.type(), row.at(), row.part(), row.estimate().exact());
        }
    }

    private record Line(Result analysis, Result.Quantity quantity) {}

    private final Terminal terminal;
    private final ResultView results;

    public ComparisonView(Terminal terminal, boolean everyPoint) {
        this.terminal = terminal;
        this.results = new ResultView(terminal, everyPoint);
    }

    /** Takes the earlier analyses oldest first. */
    public void print(Result latest, List<Result> earlier) {
        for (Result.Quantity quantity : latest.quantities()) {
            List<Row> rows = results.begin(quantity);
            double uncertainty = Row.uncertainty(rows);
            Table<Row> table = Row.table(rows);
            List<Result> related =
                    earlier.stream().filter(other -> shares(other, rows)).toList();
            for (Result other : related.subList(Math.max(0, related.size() - MOST_EARLIER_COLUMNS), related.size())) {
                Map<Identity, Double> values = values(other);
                table.column(label(other), row -> Cell.estimate(values.get(Identity.of(row)), uncertainty));
            }
            table.column(label(latest), row -> Cell.estimate(row.estimate().value(), uncertainty))
                    .column("low", row -> Cell.estimate(row.estimate().low(), uncertainty))
                    .column("high", row -> Cell.estimate(row.estimate().high(), uncertainty))
                    .column("exact", row -> Cell.estimate(row.estimate().exact(), uncertainty))
                    .print(terminal);
            terminal.print("");
        }
        List<Result> all = new ArrayList<>(earlier);
        all.add(latest);
        printSummary(all);
        latest.summary().warnings().forEach(terminal::warn);
    }

    private void printSummary(List<Result> analyses) {
        List<Line> lines = analyses.stream()
                .flatMap(analysis -> analysis.quantities().stream().map(quantity -> new Line(analysis, quantity)))
                .toList();
        Table.of(lines)
                .column("analysis", line -> Cell.of(label(line.analysis())))
                .column(
                        "mitigation",
                        line -> Cell.of(
                                ResultView.mitigation(line.analysis().summary().mitigation())))
                .column("RMS from exact", line -> Cell.figure(ResultView.distanceFromExact(line.quantity())))
                .column("quantity", line -> Cell.of(describe(line.quantity())))
                .print(terminal);
    }

    private static String describe(Result.Quantity quantity) {
        List<Row> rows = Row.of(quantity.type(), quantity.points());
        if (rows.size() != 1) {
            return quantity.type() + ", " + Numbers.count(quantity.points().size(), "point");
        }
        Estimate only = rows.get(0).estimate();
        return quantity.type() + " "
                + List.of(only.value(), only.halfWidth()).stream()
                        .map(number -> Numbers.toUncertainty(number, only.halfWidth()))
                        .collect(Collectors.joining(" ± "));
    }

    private static boolean shares(Result other, List<Row> rows) {
        return rows.stream().map(Identity::of).anyMatch(values(other)::containsKey);
    }

    /** Leaves out what cannot be told from another function's estimate. */
    private static Map<Identity, Double> values(Result analysis) {
        Map<Identity, Double> values = new HashMap<>();
        for (Row row : Row.of(analysis)) {
            if (!row.at().isEmpty() || row.estimate().exact() != null) {
                values.putIfAbsent(Identity.of(row), row.estimate().value());
            }
        }
        return values;
    }

    private static String label(Result analysis) {
        return "#" + analysis.summary().analysis();
    }
}
