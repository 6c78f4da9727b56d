package org.phasewalk.stochastic.table.internal;

import java.util.List;
import java.util.stream.IntStream;

/** A row of a table that has something in it. It ends at its last cell that is not empty. */
record SheetRow(int number, List<String> texts) {
    SheetCell at(int column) {
        return new SheetCell(number, column, column < texts.size() ? texts.get(column) : "");
    }

    int width() {
        return texts.size();
    }

    /** Those that are not empty. */
    List<SheetCell> cells() {
        return IntStream.range(0, width())
                .mapToObj(this::at)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether it has one cell, of text, as a title or a footnote has. */
    boolean isRemark() {
        return cells().size() == 1 && !CellNumbers.isNumeric(cells().get(0));
    }
}
