package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.phasewalk.cli.document.GenericPoint;
import org.phasewalk.cli.document.IntervalEstimate;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;

/** One real number of a result. A complex point makes two rows. */
record EstimateRow(String type, String key, List<Double> at, String name, String part, IntervalEstimate estimate) {
    static final String UNRESOLVED = "unresolved";

    static List<EstimateRow> of(String type, List<GenericPoint> points) {
        List<EstimateRow> rows = new ArrayList<>();
        for (GenericPoint point : points) {
            point.parts()
                    .forEach(part -> rows.add(new EstimateRow(
                            type, point.key(), point.at(), point.name(), part.name(), part.estimate())));
        }
        return rows;
    }

    static List<EstimateRow> of(ResultDocument result) {
        return result.quantities().stream()
                .flatMap(quantity -> of(quantity.type(), quantity.points()).stream())
                .toList();
    }

    /** A table of one quantity's rows, with the columns that tell them apart. */
    static Table<EstimateRow> table(List<EstimateRow> rows) {
        Table<EstimateRow> table = Table.of(rows);
        rows.stream()
                .limit(1)
                .filter(row -> !row.key().isEmpty())
                .forEach(row -> table.column(row.key(), EstimateRow::keyCell));
        return rows.stream().allMatch(row -> row.part().equals("value"))
                ? table
                : table.column("part", row -> TableCell.of(row.part()));
    }

    /** The typical half-width, which sets the decimals of a whole table. */
    static double uncertainty(List<EstimateRow> rows) {
        boolean anyResolved = rows.stream().anyMatch(row -> row.estimate().resolved());
        double[] widths = rows.stream()
                .filter(row -> row.estimate().resolved() || !anyResolved)
                .mapToDouble(row -> row.estimate().halfWidth())
                .filter(width -> width > 0)
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }

    /** Whether there is no estimate to show. Bounds that agree to every digit of the table give the value all the same. */
    boolean isUnresolved(double uncertainty) {
        return !estimate.resolved()
                && !DisplayFormat.toUncertainty(estimate.low(), uncertainty)
                        .equals(DisplayFormat.toUncertainty(estimate.high(), uncertainty));
    }

    TableCell valueCell(double uncertainty) {
        return isUnresolved(uncertainty)
                ? TableCell.wordForNumber(UNRESOLVED)
                : TableCell.estimate(estimate.value(), uncertainty);
    }

    /** What tells this row apart from the others of its quantity. */
    List<Object> place() {
        return List.of(at, name, part);
    }

    TableCell keyCell() {
        if (!name.isEmpty()) {
            return TableCell.of(name);
        }
        if (at.size() == 1) {
            return TableCell.number(at.get(0), () -> coordinate(at.get(0)));
        }
        return TableCell.shortened(
                at.isEmpty() ? "" : at.toString(),
                at.stream().map(this::coordinate).collect(Collectors.joining(", ", "[", "]")));
    }

    /** Formats a key's value. A frequency is a multiple of 2π, so it is rounded; a sum or a strike keeps its digits. */
    private String coordinate(double value) {
        return key.equals("v")
                ? DisplayFormat.toUncertainty(value, Math.abs(value) / 10)
                : DisplayFormat.significant(value, 12);
    }
}
