package org.phasewalk.stochastic.table.internal;

import org.phasewalk.stochastic.input.Spelling;

/**
 * One cell of a table, without the spaces around its text.
 *
 * @param row counted from 1, empty rows included
 * @param column counted from 0
 */
record SheetCell(int row, int column, String text) {
    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Its name in a spreadsheet, such as B7. */
    String address() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString() + row;
    }

    TableException refusal(String reason) {
        return new TableException(
                "cell " + address() + (isEmpty() ? " " : ", " + Spelling.quoted(text) + ", ") + reason);
    }
}
