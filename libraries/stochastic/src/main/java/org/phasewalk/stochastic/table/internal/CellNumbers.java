package org.phasewalk.stochastic.table.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of some cells, all with one decimal mark. */
final class CellNumbers {
    private static final int MAX_LENGTH = 100;

    private static final String CURRENCY = "(?:\\p{Sc}|USD|EUR|GBP|CHF|JPY)";

    private static final Pattern PARTS =
            Pattern.compile("(?<open>\\()?(?<sign>[-−–+])?\\h*+" + CURRENCY + "?\\h*+(?<inner>[-−–(])?"
                    + "(?<digits>[\\d.,](?:[\\d.,'’\\h]*[\\d.,])?(?:[eE][-+]?\\d++)?)\\h*+(?:(?<percent>%)|" + CURRENCY
                    + ")?(?<close>\\))?");

    private final Sheet sheet;
    private final @Nullable DecimalMark stated;

    CellNumbers(Sheet sheet, @Nullable DecimalMark stated) {
        this.sheet = sheet;
        this.stated = stated;
    }

    static boolean isNumeric(SheetCell cell) {
        return !marks(cell).isEmpty();
    }

    static boolean isPercentage(SheetCell cell) {
        return cell.text().contains("%");
    }

    /** A minus sign or the brackets of an account make a number negative. */
    private static Optional<BigDecimal> read(SheetCell cell, DecimalMark mark) {
        Matcher parts = PARTS.matcher(cell.text());
        if (cell.text().length() > MAX_LENGTH || !parts.matches()) {
            return Optional.empty();
        }
        List<String> signs = Stream.of("open", "sign", "inner")
                .map(parts::group)
                .filter(Objects::nonNull)
                .toList();
        if (signs.size() > 1 || signs.contains("(") != (parts.group("close") != null)) {
            return Optional.empty();
        }
        return mark.read(parts.group("digits"))
                .map(value -> signs.isEmpty() || signs.contains("+") ? value : value.negate())
                .map(value -> parts.group("percent") == null ? value : value.movePointLeft(2));
    }

    private static List<DecimalMark> marks(SheetCell cell) {
        return Stream.of(DecimalMark.values())
                .filter(mark -> read(cell, mark).isPresent())
                .toList();
    }

    List<BigDecimal> of(List<SheetCell> cells) {
        DecimalMark mark = stated == null ? markOf(cells) : stated;
        return cells.stream()
                .map(cell -> read(cell, mark)
                        .orElseThrow(() -> cell.refusal(
                                cell.isEmpty()
                                        ? "is empty; it must hold a number"
                                        : isNumeric(cell)
                                                ? "is no number with a decimal "
                                                        + mark.name().toLowerCase(Locale.ROOT) + ", as the others are"
                                                : "is not a number")))
                .toList();
    }

    /** The mark that these cells show or, if they could have either, the one that the rest of the sheet shows. */
    private DecimalMark markOf(List<SheetCell> cells) {
        List<DecimalMark> own = shown(cells.stream());
        Optional<SheetCell> doubtful = cells.stream()
                .filter(cell -> marks(cell).size() == 2
                        && read(cell, DecimalMark.POINT)
                                        .orElseThrow()
                                        .compareTo(read(cell, DecimalMark.COMMA).orElseThrow())
                                != 0)
                .findFirst();
        if (!own.isEmpty() || doubtful.isEmpty()) {
            return own.isEmpty() ? DecimalMark.POINT : own.get(0);
        }
        List<DecimalMark> elsewhere = shown(sheet.rows().stream().flatMap(row -> row.cells().stream()));
        if (elsewhere.size() == 1) {
            return elsewhere.get(0);
        }
        // A spreadsheet that writes decimal commas does not choose the comma as its separator.
        if (elsewhere.isEmpty()
                && sheet.separator() == ','
                && doubtful.get().text().contains(".")) {
            return DecimalMark.POINT;
        }
        throw doubtful.get()
                .refusal(
                        "is ambiguous: its mark may stand before decimals or between thousands. Add 'decimal: point' or 'decimal: comma' beside 'csv'");
    }

    /** The marks of the cells that can have only one, in the order in which they first occur. */
    private static List<DecimalMark> shown(Stream<SheetCell> cells) {
        return cells.map(CellNumbers::marks)
                .filter(marks -> marks.size() == 1)
                .map(marks -> marks.get(0))
                .distinct()
                .toList();
    }
}
