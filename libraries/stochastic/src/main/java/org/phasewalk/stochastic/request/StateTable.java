package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.stochastic.input.Spelling;
import org.phasewalk.stochastic.table.internal.CsvMatrix;
import org.phasewalk.stochastic.table.internal.TableException;

/**
 * A matrix of probabilities from a table, which has a row for each state. Its names become the process's {@code states} or, if
 * those are given, put its rows and columns in their order.
 */
record StateTable(CsvMatrix matrix, RequestField process, Consumer<String> notes) {
    /** @param square whether its columns are states too, as those of transitions are */
    List<List<BigDecimal>> rows(boolean square) {
        List<List<BigDecimal>> rows = asProbabilities(matrix.rows());
        List<String> above = square ? matrix.columnNames() : List.of();
        List<String> beside = matrix.rowNames().isEmpty() && above.size() == rows.size() ? above : matrix.rowNames();
        RequestField given = process.get("states");
        // The rows of a longer memory are histories, and states that change by step have no one order.
        if (beside.isEmpty()
                || given.depth() > 1
                || process.get("order").optional(order -> order.whole(1) > 1).orElse(false)) {
            return rows;
        }
        if (!given.present()) {
            ((ObjectNode) process.node()).set("states", RequestFiles.texts(above.isEmpty() ? beside : above));
        }
        List<String> states = StateNames.read(process.get("states")).names();
        return inOrder(rows, beside, states, "row").stream()
                .map(row -> square ? inOrder(row, above.isEmpty() ? beside : above, states, "column") : row)
                .toList();
    }

    private List<List<BigDecimal>> asProbabilities(List<List<BigDecimal>> rows) {
        if (rows.stream()
                .allMatch(row -> Math.abs(row.stream()
                                        .mapToDouble(BigDecimal::doubleValue)
                                        .sum()
                                - 100)
                        < 2.5)) {
            notes.accept("every row sums to 100, so the numbers are read as percentages");
            return rows.stream()
                    .map(row ->
                            row.stream().map(number -> number.movePointLeft(2)).toList())
                    .toList();
        }
        return rows;
    }

    private static <T> List<T> inOrder(List<T> entries, List<String> names, List<String> states, String kind) {
        for (String state : states) {
            if (!names.contains(state)) {
                throw new TableException(
                        "has no %s for the state %s; its %ss are %s. A state that is never left needs a row too"
                                .formatted(
                                        kind,
                                        Spelling.quoted(state),
                                        kind,
                                        Spelling.shortened(String.join(", ", names))));
            }
        }
        if (entries.size() != states.size()) {
            throw new TableException(
                    "has %d %ss but needs %d, one for each state".formatted(entries.size(), kind, states.size()));
        }
        return states.stream().map(state -> entries.get(names.indexOf(state))).toList();
    }
}
