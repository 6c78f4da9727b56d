package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.input.InvalidRequestException;

class RequestFilesTest {
    private final List<String> notes = new ArrayList<>();

    /** The process after a table is written into it. A slash after a space stands for a line end, and → for a tab. */
    private JsonNode process(String fields, String table, Charset charset) {
        ObjectNode document = Documents.parse(("process: {" + fields + "}").getBytes(StandardCharsets.UTF_8));
        RequestFiles.writeInto(
                document,
                name -> Optional.of(
                        table.replace(" /", "\r\n").replace('→', '\t').getBytes(charset)),
                notes::add);
        return document.path("process");
    }

    private JsonNode process(String fields, String table) {
        return process(fields, table, StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            id,amount /a,1.5 /b,2 | [1.5,2]
            id;amount /a;1,5 /b;2 | [1.5,2]
            id→amount /a→1.234,5 /b→2 | [1234.5,2]
            id|amount /a|1 234,5 /b|1'000 | [1234.5,1000]
            sep=: /id:amount /a:1 /b:2 | [1,2]
            amount /1,5 /2,25 | [1.5,2.25]
            amount /"1,500.25" /2 | [1500.25,2]
            Book of 2026; all figures in euros,, /,, /id,Amount (EUR),pd /a,"1,250,000",1% /,, / /b,"$2,000",2% | [1250000,2000]
            Amount;; /id;amount;pd /a;1.250 €;0,5 /b;(2.000);0,1 | [1250,-2000]
            id,amount,pd /a,"250,000",0.02 /b,"12,34,567",0.1 | [250000,1234567]
            id,amount /a,1.250 /b,2.500 | [1.25,2.5]
            id;amount /a;1,5 % /b;0 /c;−2E-1% | [0.015,0,-0.002]
            id;amount in % /a;1,5 /b;20 | [0.015,0.2]
            id,amount /a,1 /b,2 /Total,3 /Source: our own books | [1,2]
            name,amount /"Smith, ""Jr""; Ltd",1 /"two /lines",2 | [1,2]
            """)
    void aColumnIsReadAsASpreadsheetSavesIt(String table, String expected) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            assertThat(process("exposures: {csv: t.csv, column: amount}", table, charset)
                            .path("exposures"))
                    .hasToString(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            id;amount /a;1.250 /b;2 | cell B2, '1.250', is ambiguous
            id,amount /a,"1,250" /b,2 | cell B2, '1,250', is ambiguous
            id;amount /a;1,5 / /b;2.5 | cell B4, '2.5', is no number with a decimal comma
            id;amount /a;5% /b;2 | cell B3, '2', is ambiguous: it has no per cent sign
            id,amount,pd /a,1,0.1 /b,,0.1 | cell B3 is empty
            id,amount /a,1 /b /c,2 | cell B3 is empty
            id,amount /a,#N/A /b,2 | cell B2, '#N/A', is not a number
            id,amount /a,1,5 /b,2 | cell C2, '5', lies beyond the last header
            amount,Amount,amount /1,2,3 | cell C1, 'amount', is ambiguous: cell A1
            id,amount /a,1 /b,2 /,3 | cell B4, '3', is ambiguous: it is the sum
            id,amount /a,1 /b,2 /Total book,3 | cell B4, '3', is ambiguous: it is the sum
            id,amont /a,1 | has no column 'amount'; did you mean 'amont'?
            id,amount | cell B1, 'amount', has no rows below it
            ` /` | is empty
            """)
    void whatIsAmbiguousIsRefusedWithItsCell(String table, String cause) {
        assertThatThrownBy(() -> process("exposures: {csv: t.csv, column: amount}", table))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith("process.exposures: t.csv")
                .hasMessageContaining(cause);
    }

    @Test
    void theDecimalMarkCanBeStatedAndWhatIsAssumedIsNoted() {
        assertThat(process(
                                "exposures: {csv: t.csv, column: amount, decimal: comma}",
                                "id;amount % /a;1.250 /Summe;1.250")
                        .path("exposures"))
                .hasToString("[12.5]");
        assertThat(notes)
                .containsExactly(
                        "t.csv: row 3, 'Summe', is taken for a total and left out",
                        "t.csv: the numbers under 'amount %' are read as percentages");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            0.9,0.1 /0,1 | ``
            ,A,D /A,0.9,0.1 /D,0,1 | ["A","D"]
            One-year migration;; /;; /From/to;A;D /D;-;100,0 /A;90,0;10,0 /Source: made up | ["A","D"]
            A→D /A→90%→10% /D→0%→100% | ["A","D"]
            A,D /0.9,0.1 /0,1 | ["A","D"]
            ,,, /,,1,2 /,1,0.9,0.1 /,2,0,1 | ["1","2"]
            from,1,2 /1,0.9,0.1 /2,0,1 | ["1","2"]
            """)
    void aMatrixBringsItsStatesAndHasItsRowsInTheirOrder(String table, String states) {
        JsonNode process = process("transitions: {csv: t.csv}", table);

        assertThat(process.path("transitions")).hasToString("[[0.9,0.1],[0,1]]");
        assertThat(process.path("states")).hasToString(states);
    }

    @Test
    void statesThatTheRequestNamesOrderTheMatrixAndMustAllBeThere() {
        assertThat(process("transitions: {csv: t.csv}, states: [D, A]", ",A,D /A,0.9,0.1 /D,0,1")
                        .path("transitions"))
                .hasToString("[[1,0],[0.1,0.9]]");
        assertThatThrownBy(() -> process("transitions: {csv: t.csv}", ",A,D /A,0.9,0.1"))
                .hasMessageContaining("has no row for the state 'D'");
        assertThatThrownBy(() -> process("transitions: {csv: t.csv}", ",A,D /A,0.9,x /D,0,1"))
                .hasMessageContaining("cell C2");
    }

    @Test
    void aListNeedsNoHeaderAndAProgramKeepsItsLines() {
        assertThatThrownBy(() -> process("values: {csv: t.csv}", "0,5 /1,25"))
                .hasMessageContaining("cell A1, '0', is ambiguous");
        assertThat(process("values: {csv: t.csv, decimal: comma}", "0,5 /1,25").path("values"))
                .hasToString("[0.5,1.25]");
        assertThat(process("values: {csv: t.csv, decimal: point}", "0,5 /1,25").path("values"))
                .hasToString("[[0,5],[1,25]]");
        assertThat(process("values: {csv: t.csv}", "1,2,3").path("values")).hasToString("[1,2,3]");
        assertThat(process("qasm: {file: state.qasm}", " /qreg q[1];", StandardCharsets.UTF_16)
                        .path("qasm")
                        .asText())
                .isEqualTo("\nqreg q[1];");
    }

    @Test
    void aDamagedTableIsReadOrRefusedAndNeverFailsOtherwise() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "amount", "A", "1", "0", "250", ",", ",", ";", ";", "→", ".", "%", "-", "\"", " /", " /", " /", " ",
                "e", "(", "Total");
        int refused = 0;
        for (int trial = 0; trial < 6000; trial++) {
            String table = random.ints(random.nextInt(16), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                process(
                        List.of("values: {csv: t, column: amount}", "values: {csv: t}", "transitions: {csv: t}")
                                .get(trial % 3),
                        table);
            } catch (InvalidRequestException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 5900);
    }
}
