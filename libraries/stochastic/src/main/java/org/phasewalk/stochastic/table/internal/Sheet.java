package org.phasewalk.stochastic.table.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.SavedText;

/**
 * A file cut into cells at one separator.
 *
 * @param rows those that are not empty
 */
record Sheet(char separator, List<SheetRow> rows) {
    /** Stands for the separator of a file that has one column, since no text has it. */
    static final char NONE = '\0';

    /** The comma comes last but for none, since it is the one that also occurs inside numbers. */
    private static final String SEPARATORS = "\t;|," + NONE;

    /** Excel's way of naming the separator. It takes no row of the sheet. */
    private static final Pattern DECLARATION = Pattern.compile("\\A\"?sep=(.)\"?\\n", Pattern.CASE_INSENSITIVE);

    private static final Pattern OUTER_SPACE =
            Pattern.compile("\\A[\\h\\v\\u200B]++|(?<![\\h\\v\\u200B])[\\h\\v\\u200B]++\\z");

    /** The ways of cutting a file that leave its quotes whole, the likeliest first. */
    static List<Sheet> readings(byte[] file) {
        if (file.length > Limits.BYTES.most()) {
            throw new TableException(String.format(Locale.ROOT, "is over the limit of %,d bytes", Limits.BYTES.most()));
        }
        String text = SavedText.decode(file);
        if (text.startsWith("PK\3\4") || text.indexOf(NONE) >= 0) {
            throw new TableException("is not text; if it is a workbook, save the sheet as CSV");
        }
        Matcher declared = DECLARATION.matcher(text);
        boolean named = declared.lookingAt() && !declared.group(1).equals("\"");
        String body = named ? text.substring(declared.end()) : text;
        List<Sheet> readings = (named ? declared.group(1) : SEPARATORS)
                .chars()
                .filter(separator -> named || separator == NONE || body.indexOf(separator) >= 0)
                .mapToObj(separator -> cut(body, (char) separator))
                .flatMap(Optional::stream)
                .toList();
        if (readings.isEmpty()) {
            throw new TableException(
                    body.isBlank() ? "is empty" : "has a quotation mark that is never closed, or no cells");
        }
        return readings;
    }

    private static Optional<Sheet> cut(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<SheetRow> rows = new ArrayList<>();
        long cells = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> texts = new ArrayList<>(record.stream()
                        .map(cell -> OUTER_SPACE.matcher(cell).replaceAll(""))
                        .toList());
                while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                    texts.remove(texts.size() - 1);
                }
                cells += texts.size();
                if (cells > Limits.ITEMS.most()) {
                    throw new TableException(
                            String.format(Locale.ROOT, "is over the limit of %,d cells", Limits.ITEMS.most()));
                }
                if (!texts.isEmpty()) {
                    rows.add(new SheetRow((int) record.getRecordNumber(), texts));
                }
            }
        } catch (IOException | UncheckedIOException unbalanced) {
            return Optional.empty();
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Sheet(separator, rows));
    }

    /** Whether this separator divides most rows, as the true one does and one that merely occurs in some text does not. */
    boolean isDivided() {
        return separator == NONE
                || (2 * rows.stream().filter(row -> row.width() > 1).count()
                                >= rows.stream().filter(row -> !row.isRemark()).count()
                        && rows.stream().filter(row -> row.width() > 1).count() >= Math.min(2, rows.size()));
    }
}
