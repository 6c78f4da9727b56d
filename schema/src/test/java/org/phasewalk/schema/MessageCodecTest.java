package org.phasewalk.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageCodecTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final UUID CAMPAIGN = UUID.fromString("0b6e3c52-6f0e-4a3c-9d57-3a5a0f1d2c11");
    private static final Instant NOON = Instant.parse("2026-01-05T12:00:00.123456Z");

    /** One of each message, with every optional field set. */
    static Stream<Message> messages() {
        var snapshot = new CalibrationReport(
                "line",
                JSON.createObjectNode().put("n_qubits", 2),
                JSON.createObjectNode().putNull("general"));
        var counts = Map.of("0", 5L, "1", 3L);
        return Stream.of(
                job("OPENQASM 3.0;"),
                new JobReport(
                        CAMPAIGN,
                        3,
                        1,
                        JobReport.Status.WAITING,
                        "the queue",
                        NOON,
                        List.of(new JobReport.CircuitCounts(
                                7,
                                counts,
                                List.of(new JobReport.Execution(
                                        0, 8, counts, 0, "abc", "job-1", NOON, List.of(counts, counts))))),
                        List.of(snapshot),
                        List.of(new JobReport.Charge("job-1", 2.5))),
                snapshot,
                new ProviderStatus(
                        NOON,
                        NOON,
                        new ProviderStatus.Problem(ProviderStatus.Step.KEY, "revoked"),
                        600.0,
                        List.of(new ProviderStatus.Reachable("line", "paused", 3, 1e-6))),
                new Control(CAMPAIGN, 2, Control.Intent.PAUSE));
    }

    private static Job job(String qasm) {
        return new Job(
                CAMPAIGN,
                3,
                1,
                0,
                0,
                "line",
                Long.MIN_VALUE,
                8192,
                List.of(qasm),
                List.of(new Job.Binding(7, 0, List.of(0.1, -Math.PI / 2), 20_001, List.of(1), 0, 0)),
                new Noise(
                        "abc",
                        List.of(new Noise.Qubit(0, 1e-4, 9e-5, 0.01, 0.03)),
                        List.of(new Noise.Gate("cx", List.of(0, 1), 0.01, 3e-7)),
                        new Noise.Realistic(
                                4e-9,
                                1.5,
                                List.of(new Noise.Coupling(0, 1, 5e4)),
                                List.of(new Noise.Readout(0, 1e-6)))),
                new Job.Budget(100_000L, 60.0),
                List.of(List.of(0), List.of(2)),
                0.75,
                List.of(new Job.Variant("ring", 1, List.of("OPENQASM 3.0;"), List.of(List.of(1), List.of(3)), 0.25)));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void aMessageComesBackAsItWasWritten(Message message) {
        assertThat(MessageCodec.read(MessageCodec.write(message), message.getClass()))
                .isEqualTo(message);
    }

    @ParameterizedTest
    @MethodSource("messages")
    void aMessageMeetsItsSchema(Message message) throws IOException {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schemaOf(message));
        assertThat(schema.validate(tree(message))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("messages")
    void theSchemaAndTheReaderAgreeOnEveryFieldAndWhetherItIsRequired(Message message) throws IOException {
        JsonNode document = tree(message);
        compare(schemaOf(message), document, document, message.getClass());
    }

    private static void compare(JsonNode schema, JsonNode part, JsonNode document, Class<? extends Message> type)
            throws IOException {
        if (part.isArray()) {
            compare(schema.get("items"), part.get(0), document, type);
        }
        if (!schema.has("properties")) {
            return;
        }
        List<String> fields = new ArrayList<>();
        part.fieldNames().forEachRemaining(fields::add);
        assertThat(schema.get("properties").fieldNames()).toIterable().hasSameElementsAs(fields);
        for (String field : fields) {
            JsonNode value = ((ObjectNode) part).remove(field);
            byte[] without = JSON.writeValueAsBytes(document);
            if (schema.get("required")
                    .valueStream()
                    .anyMatch(name -> name.asText().equals(field))) {
                assertThatThrownBy(() -> MessageCodec.read(without, type))
                        .isInstanceOf(UnreadableMessageException.class)
                        .hasMessageContaining(field);
            } else {
                assertThat(MessageCodec.read(without, type)).isInstanceOf(type);
            }
            ((ObjectNode) part).set(field, value);
            compare(schema.get("properties").get(field), value, document, type);
        }
    }

    @Test
    void fieldsFromALaterReleaseAreIgnored() throws IOException {
        Job job = job("OPENQASM 3.0;");
        ObjectNode later = tree(job).put("priority", 3);
        ((ObjectNode) later.at("/bindings/0")).putArray("twirls").add(1);
        assertThat(MessageCodec.read(JSON.writeValueAsBytes(later), Job.class)).isEqualTo(job);
    }

    @Test
    void aCircuitMayFillMostOfTheLargestMessage() {
        Job job = job("x".repeat(Topics.MAX_MESSAGE_BYTES - 4096));
        assertThat(MessageCodec.read(MessageCodec.write(job), Job.class).equals(job))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "not json",
                "null",
                "[]",
                "{'version':2,'campaign':'%s','revision':1,'intent':'run'}",
                "{'version':1,'campaign':'%s','revision':1,'intent':'explode'}",
                "{'version':1,'campaign':'%s','revision':null,'intent':'run'}",
                "{'version':1,'campaign':'%s','revision':1.5,'intent':'run'}",
                "{'version':1,'campaign':null,'revision':1,'intent':'run'}",
                "{'version':1,'campaign':'%s','revision':1,'intent':'run'} and more"
            })
    void whatIsNotAWholeMessageIsUnreadable(String text) {
        byte[] value = text.formatted(CAMPAIGN).replace('\'', '"').getBytes(UTF_8);
        assertThatThrownBy(() -> MessageCodec.read(value, Control.class))
                .isInstanceOf(UnreadableMessageException.class);
    }

    @Test
    void aRecordWithoutAValueIsUnreadable() {
        assertThatThrownBy(() -> MessageCodec.read(null, Job.class)).isInstanceOf(UnreadableMessageException.class);
    }

    private static ObjectNode tree(Message message) throws IOException {
        return (ObjectNode) JSON.readTree(MessageCodec.write(message));
    }

    private static JsonNode schemaOf(Message message) throws IOException {
        String name = message.getClass()
                .getSimpleName()
                .replaceAll("(?<=.)([A-Z])", "-$1")
                .toLowerCase(Locale.ROOT);
        return JSON.readTree(Message.class.getResourceAsStream("v1/" + name + ".schema.json"));
    }
}
