package org.phasewalk.stochastic.table.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.Limits;

/**
 * The block of numbers in a table, with the names above its columns and beside its rows.
 *
 * @param columnNames empty if it has none, as is {@code rowNames}
 */
public record CsvMatrix(List<String> rowNames, List<String> columnNames, List<List<BigDecimal>> rows) {
    private static final Pattern DASH = Pattern.compile("[-–—]");

    /**
     * Finds the block in a file.
     *
     * @param wide whether the numbers are wanted as a matrix, and not as a list
     * @param notes is told what was assumed or left out
     */
    public static CsvMatrix read(byte[] file, boolean wide, @Nullable DecimalMark mark, Consumer<String> notes) {
        Sheet sheet = sheet(Sheet.readings(file), wide, mark);
        List<SheetRow> all = sheet.rows();
        int first = IntStream.range(0, all.size())
                .filter(index -> holdsNumbers(all.get(index)))
                .findFirst()
                .orElseThrow(() -> new TableException("has no row of numbers"));
        int end = all.size();
        while (end > first + 1 && all.get(end - 1).isRemark()) {
            end--;
        }
        if (end < all.size()) {
            notes.accept("the text from row %d on is taken for footnotes and left out"
                    .formatted(all.get(end).number()));
        }
        boolean numberedHeader = beginsWithNumberedHeader(all.subList(first, end));
        List<SheetRow> body = all.subList(numberedHeader ? first + 1 : first, end);
        int edge = leftEdge(body);
        boolean labelled = numberedHeader || !isEntry(body.get(0).at(edge));
        int left = labelled ? edge + 1 : edge;
        int right = body.stream().mapToInt(SheetRow::width).max().orElseThrow();
        Limits.ITEMS.check("request", (double) body.size() * (right - left));
        Optional<SheetRow> header = numberedHeader
                ? Optional.of(all.get(first))
                : first == 0 ? Optional.empty() : Optional.of(all.get(first - 1));
        List<SheetCell> cells = body.stream()
                .flatMap(row -> IntStream.range(left, right).mapToObj(row::at))
                .map(cell -> DASH.matcher(cell.text()).matches() ? new SheetCell(cell.row(), cell.column(), "0") : cell)
                .toList();
        List<BigDecimal> numbers = new CellNumbers(sheet, mark).of(cells);
        return new CsvMatrix(
                labelled ? body.stream().map(row -> row.at(edge).text()).toList() : List.of(),
                header.map(row -> names(row, left, right)).orElse(List.of()),
                IntStream.range(0, body.size())
                        .mapToObj(row -> numbers.subList(row * (right - left), (row + 1) * (right - left)))
                        .toList());
    }

    private static Sheet sheet(List<Sheet> readings, boolean wide, @Nullable DecimalMark mark) {
        Sheet sheet = readings.stream().filter(Sheet::isDivided).findFirst().orElse(readings.get(0));
        List<SheetRow> rows =
                sheet.rows().stream().filter(row -> !row.isRemark()).toList();
        boolean mayBeDecimals = !wide
                && sheet.separator() == ','
                && rows.size() > 1
                && rows.stream()
                        .allMatch(row ->
                                row.width() <= 2 && String.join("", row.texts()).matches("-?\\d++%?"));
        if (mayBeDecimals && mark == null) {
            throw rows.get(0)
                    .at(0)
                    .refusal(
                            "is ambiguous: the commas may divide two columns, or stand before decimals. Add 'decimal: point' or 'decimal: comma' beside 'csv'");
        }
        return mayBeDecimals && mark == DecimalMark.COMMA ? readings.get(readings.size() - 1) : sheet;
    }

    /** States can be numbers. Their header is then known by its corner, which is empty, or text above a column of numbers. */
    private static boolean beginsWithNumberedHeader(List<SheetRow> block) {
        if (block.size() < 2
                || block.get(0).width() <= 2
                || block.get(0).width() != block.get(1).width()) {
            return false;
        }
        SheetCell corner = block.get(0).at(leftEdge(block.subList(1, block.size())));
        return corner.isEmpty()
                || (!isEntry(corner) && isEntry(block.get(1).cells().get(0)));
    }

    /** A row of the block has numbers in at least half its cells after the first. Any other cell in it is then refused by name. */
    private static boolean holdsNumbers(SheetRow row) {
        List<SheetCell> cells = row.cells();
        return 2
                        * cells.stream()
                                .skip(cells.size() > 1 ? 1 : 0)
                                .filter(CsvMatrix::isEntry)
                                .count()
                >= Math.max(1, cells.size() - 1);
    }

    private static boolean isEntry(SheetCell cell) {
        return CellNumbers.isNumeric(cell) || DASH.matcher(cell.text()).matches();
    }

    private static int leftEdge(List<SheetRow> rows) {
        return rows.stream().mapToInt(row -> row.cells().get(0).column()).min().orElseThrow();
    }

    /** The names above the columns. A header may leave out the corner altogether, as R writes it. A title has none. */
    private static List<String> names(SheetRow header, int left, int right) {
        int shift = left > 0 && header.width() == right - 1 && header.cells().size() == right - left ? 1 : 0;
        List<String> names = IntStream.range(left, right)
                .mapToObj(column -> header.at(column - shift).text())
                .toList();
        return names.contains("") ? List.of() : names;
    }
}
