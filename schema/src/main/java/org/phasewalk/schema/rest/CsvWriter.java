package org.phasewalk.schema.rest;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 CSV that is safe to open in a spreadsheet, whether that splits lines at commas, semicolons or tabs.
 * In text, control characters are escaped, and whatever could start a formula gets an apostrophe before it.
 */
public final class CsvWriter {
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    /**
     * Matches where a cell would begin with =, +, - or @, in ASCII or full width, once a spreadsheet has dropped spaces
     * and quotes. A cell can begin after any semicolon: a spreadsheet that splits there ignores our quotes, because to
     * it they open in the middle of a cell. None can begin after a tab or a line break, since those are escaped.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?:^|(?<=;))(?=[\\p{Z}\\p{Cf}\"]*+[=+\\-@\\uff1d\\uff0b\\uff0d\\uff20])");

    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Writes a {@link Number} as it is, null as an empty field, and any other value as text. */
    public void writeRow(List<? extends @Nullable Object> values) throws IOException {
        boolean first = true;
        for (Object value : values) {
            if (value == null || value instanceof Number) {
                CSVFormat.RFC4180.print(value, out, first);
            } else {
                String text = FORMULA_START
                        .matcher(ControlCharacters.escape(value.toString()))
                        .replaceAll("'");
                (text.contains(";") ? QUOTED : CSVFormat.RFC4180).print(text, out, first);
            }
            first = false;
        }
        CSVFormat.RFC4180.println(out);
    }
}
