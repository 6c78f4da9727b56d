package org.phasewalk.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows under headings, as aligned text or as CSV. */
public final class Table<T> {
    private static final String GAP = "  ";
    private static final int NARROWEST_LAST_COLUMN = 12;

    private record Column(String heading, List<Cell> cells) {
        boolean numeric() {
            return cells.stream().allMatch(Cell::numeric);
        }

        int width() {
            int widest =
                    cells.stream().mapToInt(cell -> cell.shown().width()).max().orElse(0);
            return Math.max(widest, Text.of(heading).width());
        }
    }

    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    private Table(List<T> rows) {
        this.rows = rows;
    }

    public static <T> Table<T> of(List<T> rows) {
        return new Table<>(rows);
    }

    /** Adds a column. Free text belongs in the last, which a terminal's edge cuts. */
    public Table<T> column(String heading, Function<T, Cell> value) {
        columns.add(new Column(heading, rows.stream().map(value).toList()));
        return this;
    }

    public void print(Terminal terminal) {
        List<Text> lines = new ArrayList<>();
        for (int row = 0; row <= rows.size(); row++) {
            lines.add(Text.EMPTY);
        }
        int used = 0;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            boolean last = index == columns.size() - 1;
            boolean numeric = column.numeric();
            int width = column.width();
            if (last && !numeric && terminal.screen().output()) {
                width = Math.min(
                        width, Math.max(NARROWEST_LAST_COLUMN, terminal.screen().columns() - used));
            }
            for (int row = 0; row < lines.size(); row++) {
                Text text = row == 0
                        ? Text.of(column.heading(), Style.FAINT)
                        : column.cells().get(row - 1).shown();
                lines.set(row, lines.get(row).then(fit(text.within(width), width, numeric, last)));
            }
            used += width + GAP.length();
        }
        lines.forEach(terminal::print);
    }

    public void printCsv(Terminal terminal) {
        StringBuilder document = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(document, CSVFormat.RFC4180)) {
            printer.printRecord(columns.stream().map(column -> column.heading().replaceAll("[ -]", "_")));
            for (int row = 0; row < rows.size(); row++) {
                for (Column column : columns) {
                    printer.print(inSpreadsheet(column.cells().get(row)));
                }
                printer.println();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.printDocument(document.toString());
    }

    private static Text fit(Text text, int width, boolean numeric, boolean last) {
        String padding = " ".repeat(width - text.width());
        Text aligned = numeric ? Text.of(padding).then(text) : text.then(last ? "" : padding);
        return last ? aligned : aligned.then(GAP);
    }

    /** A leading apostrophe stops a spreadsheet from running text as a formula. */
    private static String inSpreadsheet(Cell cell) {
        boolean formula = !cell.numeric() && cell.whole().matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*");
        return formula ? "'" + cell.whole() : cell.whole();
    }
}
