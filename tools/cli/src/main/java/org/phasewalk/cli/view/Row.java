package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.phasewalk.cli.document.Estimate;
import org.phasewalk.cli.document.Point;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Table;

/** One real number of a result. A complex point makes two rows. */
record Row(String type, String key, List<Double> at, String part, Estimate estimate) {
    static List<Row> of(String type, List<Point> points) {
        List<Row> rows = new ArrayList<>();
        for (Point point : points) {
            point.parts()
                    .forEach(part -> rows.add(new Row(type, point.key(), point.at(), part.name(), part.estimate())));
        }
        return rows;
    }

    static List<Row> of(Result result) {
        return result.quantities().stream()
                .flatMap(quantity -> of(quantity.type(), quantity.points()).stream())
                .toList();
    }

    /** A table of one quantity's rows, with the columns that tell them apart. */
    static Table<Row> table(List<Row> rows) {
        Table<Row> table = Table.of(rows);
        rows.stream().limit(1).filter(row -> !row.key().isEmpty()).forEach(row -> table.column(row.key(), Row::place));
        return rows.stream().allMatch(row -> row.part().equals("value"))
                ? table
                : table.column("part", row -> Cell.of(row.part()));
    }

    /** The typical half-width, which sets the decimals of a whole table. */
    static double uncertainty(List<Row> rows) {
        double[] widths = rows.stream()
                .mapToDouble(row -> row.estimate().halfWidth())
                .filter(width -> width > 0)
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }

    Cell place() {
        if (at.size() == 1) {
            return Cell.number(at.get(0), () -> coordinate(at.get(0)));
        }
        return Cell.shortened(
                at.isEmpty() ? "" : at.toString(),
                at.stream().map(this::coordinate).collect(Collectors.joining(", ", "[", "]")));
    }

    /** A frequency is a multiple of 2π, and its last digits say nothing. Those of a sum or a strike do. */
    private String coordinate(double value) {
        return key.equals("v") ? Numbers.toUncertainty(value, Math.abs(value) / 10) : Numbers.significant(value, 12);
    }
}
