package org.phasewalk.worker.ibmq.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.circuit.shots.Counts;

/** The packed vectors are five shots of ten bits, written by NumPy with the calls that IBM's encoders make. */
class IbmResultParserTest {
    private static final Counts FIVE_SHOTS =
            new Counts(Map.of("0000000001", 1L, "1011000100", 2L, "1100010000", 1L, "0011111111", 1L));

    private static final String SAMPLES =
            "{'data': {'c': {'samples': ['0x1', '0x2c4', '0x2C4', '0x310', '0xff'], 'num_bits': 10}}, 'metadata': {}}";
    private static final String BY_ROW =
            "eJyb7BfqGxDJyFDGUK2eklqcXKRupaBeU2qorqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2ckFqQC+Rqm"
                    + "OgpGmjoKtQpkAy4GRqYjTEeYBRj+AwCWmB5Z";
    private static final String BY_COLUMN =
            "eJyb7BfqGxDJyFDGUK2eklqcXKRupaBeU2qorqOgnpZfVFKUmBefX5SSChIPKSpNBQoXZyQWpAK5GqY6"
                    + "CkaaOgq1CuQDLgYmJmYGxiNHBP4DAIZiHi4=";
    private static final String VERSION_2_WITH_SPARE_BITS_SET =
            "eJyb7BfqGxDJxFDCwMBQrZ6SWpxcpG6loF5Taqiuo6Cell9UUpSYF59flJIKEndLzClOBYoXZyQWpAL5"
                    + "GqY6CkaaOgq1CmQCrj+M/478O/Jf4M9/AH7oIwQ=";

    static Stream<String> forms() {
        return Stream.of(
                plain(SAMPLES),
                plain(SAMPLES.replace(", 'num_bits': 10", "")),
                objects(BY_ROW),
                objects(BY_COLUMN),
                objects(VERSION_2_WITH_SPARE_BITS_SET),
                executor("eJxjFPDWOfKfAQAG3wJM"),
                executor("ARBLLMT/AA=="));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameCountsWithBitZeroRightmost(String body) throws IOException {
        assertThat(read(body, 10)).containsExactly(FIVE_SHOTS);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormMayComeAsOneJsonString(String body) throws IOException {
        String quoted =
                " " + TextNode.valueOf(body.replace(", ", ",\n")).toString().replace("=", "\\u003d");

        assertThat(read(quoted, 10)).containsExactly(FIVE_SHOTS);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aRegisterOfAnotherWidthIsRefused(String body) {
        assertThatThrownBy(() -> read(body, 9)).isInstanceOf(IOException.class).hasMessageContaining("not 9 bits wide");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aBodyThatBreaksOffAnywhereInItsListIsRefused(String body) {
        for (int length = 0; length <= body.lastIndexOf(']'); length++) {
            String cut = body.substring(0, length);
            assertThatThrownBy(() -> read(cut, 10)).as(cut).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aSampleMayHaveMoreThan64Bits() throws IOException {
        String body = plain("{'data': {'c': {'samples': ['0x200000000000000001']}}}");

        assertThat(read(body, 70).get(0).byOutcome()).containsOnlyKeys("1" + "0".repeat(68) + "1");
    }

    @Test
    void aCircuitThatDidNotRunHasNoCountsAndTheOthersKeepTheirPlaces() throws IOException {
        assertThat(read(plain("{'data': {}}, " + SAMPLES + ", null"), 10, 10, 10))
                .containsExactly(Counts.NONE, FIVE_SHOTS, Counts.NONE);
    }

    /** Two rows of three shots of ten bits: 0x1, 0x2c4, 0x2c4, and 0x310, 0xff, 0x1. */
    static Stream<String> sweeps() {
        return Stream.of(
                plain("{'data': {'c': {'samples': [['0x1', '0x2c4', '0x2c4'], ['0x310', '0xff', '0x1']]}}}"),
                plain("{'data': {'c': {'samples': ['0x1', '0x2c4', '0x2c4', '0x310', '0xff', '0x1']}}}"),
                objects("eJyb7BfqGxDJyFDGUK2eklqcXKRupaBeU2qorqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2"
                        + "ckFqQC+RpGOgrGOgpGmjoKtQrkAS4GRqYjTEeYBRj+MzACANn6HnY="),
                objects("eJyb7BfqGxDJyFDGUK2eklqcXKRupaBeU2qorqOgnpZfVFKUmBefX5SSChIPKSpNBQoXZy"
                        + "QWpAK5GkY6CsY6CkaaOgq1CmQCLgZmJgYmBkaBI/+PMAIAxcUeSw=="),
                executor("eJxjFPDWOfKfhQEACTMCUA==").replace("[5, 10]", "[2, 3, 10]"));
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void aSweepGivesTheCountsOfEachRowAndTileWithTheFirstTileInTheLowestBits(String body) throws IOException {
        assertThat(parse(body, List.of(new PubShape(2, 3, 10, 2))).executions())
                .extracting(ProviderResult.Entry::tiles)
                .containsExactly(
                        List.of(
                                new Counts(Map.of("00001", 1L, "00100", 2L)),
                                new Counts(Map.of("00000", 1L, "10110", 2L))),
                        List.of(
                                new Counts(Map.of("10000", 1L, "11111", 1L, "00001", 1L)),
                                new Counts(Map.of("11000", 1L, "00111", 1L, "00000", 1L))));
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void aSweepWithOtherRowsThanWereSentIsRefused(String body) {
        assertThatThrownBy(() -> parse(body, List.of(new PubShape(3, 3, 10, 2))))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("rows");
    }

    @Test
    void eachRowHasTheStartOfItsEarliestSpanWhetherTheMetadataComesFirstOrLast() throws IOException {
        String span = typed(
                "DoubleSliceSpan",
                "{'start': " + typed("datetime", "'%s'") + ", 'data_slices': {'0': [[2, 3], %d, %d, 0, 3]}}");
        String spans = typed(
                "ExecutionSpans",
                "{'spans': [" + span.formatted("2026-01-05T12:00:09+01:00", 0, 1) + ", "
                        + span.formatted("2026-01-05T12:30:00.5", 0, 2) + "]}");
        String sampler = "'metadata': {'execution': {'execution_spans': " + spans + "}}";
        String executor =
                "'metadata': {'chunk_timing': [{'start': '2026-01-05T11:00:09Z', 'parts': [{'idx_item': 0, 'size': 1}]}, {'start': '2026-01-05T12:30:00.5', 'parts': [{'idx_item': 0, 'size': 1}]}]}";
        String list = "'results': [{'data': {'c': {'samples': [['0x1'], ['0x0']]}}}]";

        for (String body : List.of(sampler + ", " + list, list + ", " + sampler, list + ", " + executor)) {
            assertThat(parse(json("{" + body + "}"), List.of(new PubShape(2, 1, 1, 1)))
                            .executions())
                    .extracting(ProviderResult.Entry::startedAt)
                    .containsExactly(Instant.parse("2026-01-05T11:00:09Z"), Instant.parse("2026-01-05T12:30:00.5Z"));
        }
        assertThat(parse(
                                json("{" + list + ", " + executor.replace("2026", "soon") + "}"),
                                List.of(new PubShape(2, 1, 1, 1)))
                        .startedAt())
                .isEmpty();
    }

    static Stream<String> unreadable() {
        return Stream.of(
                "<html></html>",
                "Traceback (most recent call last)",
                "{}",
                plain(SAMPLES),
                plain(SAMPLES + ", " + SAMPLES + ", " + SAMPLES),
                plain("{'data': {}}, {'data': {}}"),
                plain(SAMPLES + ", {'counts': {'0x1': 5}}"),
                plain(SAMPLES + ", {'data': {'c': {'histogram': [1, 4]}}}"),
                plain(SAMPLES + ", " + SAMPLES.replace("0xff", "-0x1")),
                plain(SAMPLES + ", " + SAMPLES.replace("'0xff'", "['0xff']")));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void whatCannotBeReadNeverPassesForShotsThatDidNotRun(String body) {
        assertThatThrownBy(() -> read(body, 10, 10)).isInstanceOf(IOException.class);
    }

    private static List<Counts> read(String body, Integer... widths) throws IOException {
        return parse(
                        body,
                        Stream.of(widths)
                                .map(width -> new PubShape(1, 5, width, 1))
                                .toList())
                .executions()
                .stream()
                .map(entry -> entry.tiles().get(0))
                .toList();
    }

    private static ProviderResult parse(String body, List<PubShape> shapes) throws IOException {
        return IbmResultParser.read(new ByteArrayInputStream(body.getBytes(UTF_8)), shapes);
    }

    private static String plain(String results) {
        return json("{'metadata': {'spread': Infinity, 'data': []}, 'results': [" + results + "]}");
    }

    private static String objects(String array) {
        String bits = typed("BitArray", "{'num_bits': 10, 'array': " + typed("ndarray", "'" + array + "'") + "}");
        String bin = typed("DataBin", "{'field_names': ['c'], 'shape': [], 'fields': {'c': " + bits + "}}");
        return json(typed(
                "PrimitiveResult", "{'pub_results': [" + typed("SamplerPubResult", "{'data': " + bin + "}") + "]}"));
    }

    private static String executor(String data) {
        return json("{'data': [{'results': {'c': {'data': '" + data + "', 'shape': [5, 10], 'dtype': 'bool'}}}]}");
    }

    private static String typed(String type, String value) {
        return "{'__type__': '" + type + "', '__value__': " + value + "}";
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }
}
