package org.phasewalk.stochastic.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.input.InvalidRequestException;

class DocumentsTest {
    private static final String CLEAN = """
            name: Crédit à 5 €
            process:
              type: independent
              steps: 3
              values: [0, 1.5]
              probabilities: [0.75, 0.25]
            estimate:
              - {type: probability, atMost: [2]}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void everyEncodingAndLineEndGivesTheSameTree(String encoding) {
        Charset charset = Charset.forName(encoding);
        String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";

        for (String saved :
                new String[] {CLEAN, mark + CLEAN, mark + CLEAN.replace("\n", "\r\n"), CLEAN.replace('\n', '\r')}) {
            assertThat(Documents.parse(saved.getBytes(charset))).isEqualTo(parse(CLEAN));
        }
    }

    @Test
    void aStrayWindowsByteDoesNotGarbleTheUtf8AroundIt() {
        byte[] bytes = "name: ?ber Crédit à".getBytes(UTF_8);
        bytes[6] = (byte) 0xDC;

        assertThat(Documents.parse(bytes).get("name").asText()).isEqualTo("Über Crédit à");
    }

    @Test
    void aNameInAnotherCodePageGetsAWarning() {
        byte[] bytes = CLEAN.replace("Crédit à 5 €", "Кредит").getBytes(Charset.forName("windows-1251"));

        assertThat(RequestReader.read(Documents.parse(bytes)).warnings())
                .singleElement()
                .asString()
                .contains("save the file as UTF-8");
    }

    @Test
    void markdownFencesAndCommentsInJsonAreSkipped() {
        assertThat(parse("```yaml\n" + CLEAN + "```\n")).isEqualTo(parse(CLEAN));
        assertThat(parse("// copied\n" + parse(CLEAN))).isEqualTo(parse(CLEAN));
    }

    @Test
    void letterCaseAndStraySpacesInKeysMakeNoDifference() {
        String untidy = CLEAN.replace("process:", "PROCESS :\t")
                .replace("steps: 3", "Steps:\t3  \n\t")
                .replace("  values", "\u00A0 ' values '")
                .replace("atMost", "at_most");

        assertThat(parse("---\n" + untidy + "---\n")).isEqualTo(parse(CLEAN));
    }

    @Test
    void theTreeSurvivesATripThroughJsonWithTabs() throws IOException {
        JsonNode tree = parse(CLEAN + "seed: 9007199254740993\nshots: 1/3");

        assertThat(new ObjectMapper().readTree(tree.toString())).isEqualTo(tree);
        assertThat(parse(tree.toPrettyString().replace("  ", "\t"))).isEqualTo(tree);
        assertThat(tree.get("seed").asLong()).isEqualTo(9_007_199_254_740_993L);
    }

    @ParameterizedTest
    @CsvSource({
        "1/4, 0.25",
        "-1 / 3, -0.3333333333333333",
        "25%, 0.25",
        "7 %, 0.07",
        "1e5, 100000",
        "1E-2, 0.01",
        "32_768, 32768",
        ".5, 0.5",
        "+2., 2",
        "010, 10",
        "−3, -3",
        "\" 4 \", 4"
    })
    void numbersAreReadAsPeopleTypeThem(String typed, double number) {
        assertThat(parse("start: " + typed).get("start").doubleValue()).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024", "1e5", "no", "1,5", "007", "2024-01-02", "<b>'; drop"})
    void aNameStaysText(String name) {
        assertThat(parse("name: " + name).get("name").textValue()).isEqualTo(name);
    }

    @Test
    void charactersBeyondSixteenBitsAreReadWhereverTheyFall() {
        for (String padding : new String[] {"", " "}) {
            assertThat(parse("name: " + padding + "🎲".repeat(1200)).get("name").textValue())
                    .isEqualTo("🎲".repeat(1200));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0,5,0,5]",
                "[0, 5, 0, 5]",
                "[0,5,0,\n  5]",
                "[0.5,0.5, 1, 2]",
                "[-1,-2, 1, 2]",
                "[&a 1, *a, *a, 2]"
            })
    void listsThatCanOnlyBeListsAreRead(String list) {
        assertThat(parse("values: " + list).get("values")).hasSize(4);
    }

    static Stream<Arguments> unreadable() {
        String bomb = "a: &a [1, 1, 1, 1, 1, 1, 1, 1, 1]\n";
        for (char level = 'b'; level < 'm'; level++) {
            bomb += level + ": &" + level + " [" + ("*" + (char) (level - 1) + ", ").repeat(9) + "]\n";
        }
        return Stream.of(
                Arguments.of(
                        "process:\n  probabilities: [0,5, 0,5]", "process.probabilities: line 2: '0,5' is ambiguous"),
                Arguments.of("{\"process\":\n{\"p\": [0,5, 0,5]}}", "process.p: line 2: '0,5' is ambiguous"),
                Arguments.of("strikes: [1,000]", "strikes: line 1: '1,000' is ambiguous"),
                Arguments.of("seed: 1\nshots: 32,768", "shots: line 2: '32,768' is ambiguous"),
                Arguments.of("process: {drift: 0,02, time: 1}", "process.drift: line 1: '0,02' is ambiguous"),
                Arguments.of(
                        "shots: 1\nseed: 2\nShots: 3",
                        "shots: line 3: this key is repeated; it was first given on line 1"),
                Arguments.of("{\"seed\": 1,\n\"seed\": 1}", "seed: line 2: this key is repeated"),
                Arguments.of("seed: 1\n---\nseed: 2", "request: line 3: a second document"),
                Arguments.of(
                        "process:\n\ttype: gbm",
                        "line 2: this is not valid YAML or JSON at column 1: a tab cannot indent"),
                Arguments.of(
                        "process:\n  steps: 1\n type: gbm",
                        "line 3: this is not valid YAML or JSON at column 2: the indentation"),
                Arguments.of("values: [1, 2\nseed: 3", "that starts on line 1"),
                Arguments.of("seed: !!java.io.File x", "seed: line 1: the YAML tag"),
                Arguments.of("values: &a [*a]", "values[0]: line 1: the alias '*a' names no finished anchor"),
                Arguments.of("[1]: 2", "a key must be a plain name"),
                Arguments.of("{\"name\": \"a\\u0000\"}", "name: line 1: the text has an escape"),
                Arguments.of("seed: 1\nPK\u0003\u0004", "request: line 2 has the control character U+0003"),
                Arguments.of(" \n# nothing", "request: is empty"),
                Arguments.of("- 1", "request: must be a YAML or JSON mapping"),
                Arguments.of("values: " + "[".repeat(100_000), "over the limit of 16 levels of nesting"),
                Arguments.of("{\"values\": " + "[".repeat(100_000), "over the limit of 16 levels of nesting"),
                Arguments.of(bomb, "over the limit of 500,000 values"),
                Arguments.of("#".repeat(500_001), "over the limit of 500,000"),
                Arguments.of("\n".repeat(4_194_305), "4,194,305 bytes is over the limit of 4,194,304"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void whatIsAmbiguousUnreadableOrTooLargeIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedFileIsEitherReadOrRefused() {
        Random random = new Random(5);
        byte[] marks = "[]{},:-&*!|>'\"#%\\?\n\t 019.e/\0".getBytes(UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bytes = (trial % 2 == 0 ? CLEAN : parse(CLEAN).toString()).getBytes(UTF_8);
            random.ints(1 + random.nextInt(3), 0, bytes.length)
                    .forEach(at -> bytes[at] = marks[random.nextInt(marks.length)]);
            try {
                RequestReader.read(Documents.parse(bytes));
            } catch (InvalidRequestException refusal) {
                assertThat(refusal.field()).isNotEmpty();
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1999);
    }

    private static JsonNode parse(String text) {
        return Documents.parse(text.getBytes(UTF_8));
    }
}
