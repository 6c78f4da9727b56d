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
    private static final int MIN_LAST_COLUMN_WIDTH = 12;

    private record Column(String heading, List<TableCell> cells) {
        boolean numeric() {
            return cells.stream().allMatch(TableCell::numeric);
        }

        /** The heading, and then the cells. */
        List<StyledText> texts() {
            List<StyledText> texts = new ArrayList<>(List.of(StyledText.of(heading, AnsiStyle.FAINT)));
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

    /** Adds a column. Put free text in the last one, which is truncated to fit the terminal's width. */
    public Table<T> column(String heading, Function<T, TableCell> value) {
        columns.add(new Column(heading, rows.stream().map(value).toList()));
        return this;
    }

    public void print(Terminal terminal) {
        List<StyledText> lines = new ArrayList<>();
        for (int row = 0; row <= rows.size(); row++) {
            lines.add(StyledText.EMPTY);
        }
        int used = 0;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            boolean last = index == columns.size() - 1;
            boolean numeric = column.numeric();
            List<StyledText> texts = column.texts();
            int width = texts.stream().mapToInt(StyledText::width).max().orElseThrow();
            if (last && !numeric && terminal.capabilities().output()) {
                width = Math.min(
                        width,
                        Math.max(MIN_LAST_COLUMN_WIDTH, terminal.capabilities().columns() - used));
            }
            for (int row = 0; row < lines.size(); row++) {
                lines.set(row, lines.get(row).append(fit(texts.get(row).truncate(width), width, numeric, last)));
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

    private static StyledText fit(StyledText text, int width, boolean numeric, boolean last) {
        String padding = " ".repeat(width - text.width());
        StyledText aligned = numeric ? StyledText.of(padding).append(text) : text.append(last ? "" : padding);
        return last ? aligned : aligned.append(GAP);
    }
}
