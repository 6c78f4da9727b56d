package org.phasewalk.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phasewalk.schema.rest.CsvWriter;

/** Rows under headings, as aligned text or as CSV. */
public final class Table<T> {
    private static final String GAP = "  ";
    private static final int NARROWEST_LAST_COLUMN = 12;

    private record Column(String heading, List<Cell> cells) {
        boolean numeric() {
            return cells.stream().allMatch(Cell::numeric);
        }

        /** The heading, and then the cells. */
        List<Text> texts() {
            List<Text> texts = new ArrayList<>(List.of(Text.of(heading, Style.FAINT)));
            cells.forEach(cell -> texts.add(cell.shown().get()));
            return texts;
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
            List<Text> texts = column.texts();
            int width = texts.stream().mapToInt(Text::width).max().orElseThrow();
            if (last && !numeric && terminal.screen().output()) {
                width = Math.min(
                        width, Math.max(NARROWEST_LAST_COLUMN, terminal.screen().columns() - used));
            }
            for (int row = 0; row < lines.size(); row++) {
                lines.set(row, lines.get(row).then(fit(texts.get(row).within(width), width, numeric, last)));
            }
            used += width + GAP.length();
        }
        lines.forEach(terminal::print);
    }

    public void printCsv(Terminal terminal) {
        StringBuilder document = new StringBuilder();
        CsvWriter csv = new CsvWriter(document);
        try {
            csv.writeRow(columns.stream()
                    .map(column -> column.heading().replaceAll("[ -]", "_"))
                    .toList());
            for (int row = 0; row < rows.size(); row++) {
                List<Object> values = new ArrayList<>();
                for (Column column : columns) {
                    values.add(column.cells().get(row).csvValue());
                }
                csv.writeRow(values);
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
}
