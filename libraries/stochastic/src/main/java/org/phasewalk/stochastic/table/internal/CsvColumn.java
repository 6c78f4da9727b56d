package org.phasewalk.stochastic.table.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.Spelling;

/** One column of a table, found by its header. Titles above the header, footnotes below and rows of totals are left out. */
public final class CsvColumn {
    private static final Pattern TOTAL =
            Pattern.compile("(?iU)(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt|somme|suma|soma)\\W*");

    /** A unit in brackets, or a per cent sign, at the end of a header. */
    private static final Pattern UNIT = Pattern.compile("(?:\\([^()]*+\\)|\\[[^\\[\\]]*+]|(?:in )?%)$");

    private static final int MAX_TITLE_ROWS = 100;

    private final Sheet sheet;
    private final SheetCell header;
    private final List<SheetRow> rows;
    private final Consumer<String> notes;

    private CsvColumn(Sheet sheet, SheetRow headings, SheetCell header, Consumer<String> notes) {
        this.sheet = sheet;
        this.header = header;
        this.notes = notes;
        List<SheetRow> below =
                sheet.rows().stream().filter(row -> row.number() > header.row()).toList();
        int end = below.size();
        while (end > 0 && headings.cells().size() > 1 && below.get(end - 1).isRemark()) {
            end--;
        }
        Map<Boolean, List<SheetRow>> byTotal = below.stream()
                .limit(end)
                .collect(Collectors.partitioningBy(
                        row -> TOTAL.matcher(row.cells().get(0).text()).matches()));
        noteLeftOut(byTotal.getOrDefault(true, List.of()), "a total");
        noteLeftOut(below.subList(end, below.size()), "a footnote");
        rows = byTotal.getOrDefault(false, List.of());
        if (rows.isEmpty()) {
            throw header.refusal("has no rows below it");
        }
        for (SheetRow row : rows) {
            if (row.width() > headings.width() && sheet.separator() == ',') {
                throw row.at(row.width() - 1)
                        .refusal("lies beyond the last header; a number or a name that has a comma needs quotes");
            }
        }
    }

    private void noteLeftOut(List<SheetRow> leftOut, String kind) {
        leftOut.stream()
                .findFirst()
                .ifPresent(row -> notes.accept("row %d, %s, is taken for %s and left out%s"
                        .formatted(
                                row.number(),
                                Spelling.quoted(row.cells().get(0).text()),
                                kind,
                                leftOut.size() == 1 ? "" : ", with " + (leftOut.size() - 1) + " more")));
    }

    /** Finds a column in a file. {@code notes} is told what was assumed or left out. */
    public static CsvColumn find(byte[] file, String name, Consumer<String> notes) {
        List<Sheet> readings = Sheet.readings(file);
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(
                String::strip,
                Spelling::essence,
                text -> Spelling.essence(UNIT.matcher(text).replaceFirst("")))) {
            for (Sheet sheet : readings) {
                Optional<CsvColumn> found = sheet.isDivided()
                        ? find(sheet, text -> form.apply(text).equals(form.apply(name)), notes)
                        : Optional.empty();
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        Sheet likeliest = readings.stream().filter(Sheet::isDivided).findFirst().orElse(readings.get(0));
        SheetRow headings = likeliest.rows().stream()
                .filter(row -> row.cells().size() > 1)
                .findFirst()
                .orElse(likeliest.rows().get(0));
        throw new TableException("has no column " + Spelling.quoted(name) + "; "
                + Spelling.advice(
                        name,
                        headings.cells().stream()
                                .limit(30)
                                .map(cell -> Spelling.shortened(cell.text()))
                                .toList()));
    }

    private static Optional<CsvColumn> find(Sheet sheet, Predicate<String> isName, Consumer<String> notes) {
        for (SheetRow row : sheet.rows()
                .subList(0, Math.min(MAX_TITLE_ROWS + 1, sheet.rows().size()))) {
            List<SheetCell> matches = row.cells().stream()
                    .filter(cell -> isName.test(cell.text()))
                    .toList();
            if (matches.size() > 1) {
                throw matches.get(1)
                        .refusal("is ambiguous: cell " + matches.get(0).address() + " has that header too");
            }
            // Where the rows have several cells, one that has a single cell is a title, whatever it says.
            if (!matches.isEmpty()
                    && (sheet.separator() == Sheet.NONE
                            || sheet.rows().stream()
                                    .allMatch(other -> other.cells().size() == 1)
                            || row.cells().size() > 1)) {
                return Optional.of(new CsvColumn(sheet, row, matches.get(0), notes));
            }
        }
        return Optional.empty();
    }

    private List<SheetCell> cells() {
        return rows.stream().map(row -> row.at(header.column())).toList();
    }

    public List<String> texts() {
        return cells().stream().map(SheetCell::text).toList();
    }

    /** Under a header that has a per cent sign, plain numbers are percentages. */
    public List<BigDecimal> numbers(@Nullable DecimalMark mark) {
        List<SheetCell> cells = cells();
        List<BigDecimal> numbers = new CellNumbers(sheet, mark).of(cells);
        requireNoBareTotal(numbers);
        Optional<SheetCell> marked =
                cells.stream().filter(CellNumbers::isPercentage).findFirst();
        for (int index = 0; marked.isPresent() && index < cells.size(); index++) {
            if (!CellNumbers.isPercentage(cells.get(index))
                    && numbers.get(index).signum() != 0) {
                throw cells.get(index)
                        .refusal("is ambiguous: it has no per cent sign, and cell "
                                + marked.get().address() + " has one");
            }
        }
        if (marked.isEmpty() && CellNumbers.isPercentage(header)) {
            notes.accept("the numbers under " + Spelling.quoted(header.text()) + " are read as percentages");
            return numbers.stream().map(number -> number.movePointLeft(2)).toList();
        }
        return numbers;
    }

    /**
     * A total that was taken for a loan would count everything twice. A last row that adds the others up may be one if it leaves empty
     * a cell that they all fill, or begins as "Total book" does.
     */
    private void requireNoBareTotal(List<BigDecimal> numbers) {
        int last = rows.size() - 1;
        BigDecimal others = numbers.subList(0, last).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (last > 1
                && others.signum() != 0
                && others.compareTo(numbers.get(last)) == 0
                && (TOTAL.matcher(rows.get(last).cells().get(0).text()).lookingAt()
                        || rows.subList(0, last).stream()
                                .allMatch(row -> row.cells().size()
                                        > rows.get(last).cells().size()))) {
            throw cells().get(last)
                    .refusal(
                            "is ambiguous: it is the sum of the cells above it. If it is a total, label its row 'Total' or delete it");
        }
    }
}
