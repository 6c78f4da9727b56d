package org.phasewalk.schema.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
    @Test
    void numbersKeepTheirSignAndDigitsAndNullIsEmpty() throws IOException {
        assertThat(row(-1, -0.123456789012, null, 9007199254740993L))
                .isEqualTo("-1,-0.123456789012,,9007199254740993\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Größe x=1+1  | Größe x=1+1
            [0.5, -1.0]  | "[0.5, -1.0]"
            say "hi"     | "say ""hi""\"
            one; two     | "one; two"
            -1           | '-1
            ` @SUM(A1)`  | ' @SUM(A1)
            ＝1+1        | '＝1+1
            a;=1+1;+2    | "a;'=1+1;'+2"
            a; "=1+1     | "a;' ""=1+1"
            """)
    void textChangesOnlyWhereAFormulaCouldStart(String text, String field) throws IOException {
        assertThat(row(text)).isEqualTo(field + "\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "0009", "000a", "000d", "001b", "007f", "0085", "009b", "2028", "202e", "2066"})
    void aControlCharacterIsWrittenAsItsEscape(String hex) throws IOException {
        assertThat(row("a" + (char) Integer.parseInt(hex, 16) + "=1")).isEqualTo("a\\u" + hex + "=1\r\n");
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void noRandomTextGivesAFormulaToALenientReader(char delimiter) throws IOException {
        CSVFormat spreadsheet = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        String alphabet = "=+-@;;,\"\"' \t\r\na";
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            String text = random.ints(6, 0, alphabet.length())
                    .mapToObj(index -> alphabet.substring(index, index + 1))
                    .collect(Collectors.joining());
            String csv = row(text, 1) + row(1, text) + row(1, text, 1);
            try (CSVParser parser = CSVParser.parse(csv, spreadsheet)) {
                assertThat(parser.stream().flatMap(record -> record.stream()))
                        .as(csv)
                        .noneMatch(cell -> cell.matches("(?s)\\s*[=+\\-@].*"));
            }
        }
    }

    private static String row(Object... values) throws IOException {
        StringBuilder out = new StringBuilder();
        new CsvWriter(out).writeRow(Arrays.asList(values));
        return out.toString();
    }
}
