package org.phasewalk.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * Checks the body of {@code POST /jobs} against IBM's schemas for Sampler V2 and Executor 2.0. What the service allows
 * and the stand-in cannot do (QPY, values by name, twirling) is refused too, never ignored.
 */
final class StandInJobRequestParser {
    private static final int MAX_COST_SECONDS = 10_800;

    private StandInJobRequestParser() {}

    static StandInJobRequest read(JsonNode body) {
        requireOnlyKeys(body, "the body", "program_id", "backend", "params", "tags", "cost", "log_level", "session_id");
        String batch = body.has("session_id") ? text(body.path("session_id"), "session_id") : null;
        String backend = text(body.path("backend"), "backend");
        int cost = body.has("cost") ? wholeNumber(body.path("cost"), "cost", 0) : MAX_COST_SECONDS;
        require(cost <= MAX_COST_SECONDS, "cost must be at most " + MAX_COST_SECONDS);
        List<String> tags = tags(body.path("tags"));
        JsonNode params = body.path("params");
        return switch (text(body.path("program_id"), "program_id")) {
            case "sampler" ->
                new StandInJobRequest(backend, samplerForm(params), tags, cost, samplerPubs(params), batch);
            case "executor" ->
                new StandInJobRequest(
                        backend, StandInJobRequest.Form.EXECUTOR, tags, cost, executorItems(params), batch);
            default -> throw StandInException.notFound("The program");
        };
    }

    private static List<String> tags(JsonNode list) {
        require(list.isMissingNode() || (list.isArray() && list.size() <= 8), "tags must be a list of at most 8");
        List<String> tags = list.valueStream().map(tag -> text(tag, "a tag")).toList();
        require(tags.stream().allMatch(tag -> tag.length() <= 86), "a tag has at most 86 characters");
        return tags;
    }

    private static StandInJobRequest.Form samplerForm(JsonNode params) {
        return params.path("support_qiskit").asBoolean(true)
                ? StandInJobRequest.Form.QISKIT_OBJECTS
                : StandInJobRequest.Form.HEXADECIMAL;
    }

    private static List<StandInJobRequest.Pub> samplerPubs(JsonNode params) {
        requireOnlyKeys(params, "params", "pubs", "version", "support_qiskit", "options");
        require(params.path("version").asInt() == 2, "params.version must be 2");
        JsonNode options = params.path("options");
        if (!options.isMissingNode()) {
            requireOnlyKeys(options, "options", "default_shots", "dynamical_decoupling", "twirling");
            requireDisabled(options.path("dynamical_decoupling"), "dynamical_decoupling", "enable");
            requireDisabled(options.path("twirling"), "twirling", "enable_gates", "enable_measure");
        }
        int defaultShots =
                options.has("default_shots") ? wholeNumber(options.path("default_shots"), "default_shots", 1) : 4096;
        List<StandInJobRequest.Pub> pubs = new ArrayList<>();
        for (JsonNode pub : items(params.path("pubs"), "params.pubs")) {
            require(pub.isArray() && pub.size() <= 3, "a PUB is [circuit, values, shots]");

            int shots = pub.hasNonNull(2) ? wholeNumber(pub.path(2), "a PUB's shots", 1) : defaultShots;
            JsonNode values = pub.path(1);
            require(values.isArray() || values.isEmpty(), "the stand-in takes a PUB's values as an array");
            boolean sweep = values.path(0).isArray();
            List<List<Double>> rows = sweep
                    ? values.valueStream().map(StandInJobRequestParser::numbers).toList()
                    : List.of(numbers(values));
            pubs.add(new StandInJobRequest.Pub(text(pub.path(0), "a PUB's circuit"), shots, rows, sweep));
        }
        require(
                pubs.stream().map(StandInJobRequest.Pub::shots).distinct().count() == 1,
                "all PUBs must have the same shots");
        return pubs;
    }

    private static List<Double> numbers(JsonNode row) {
        require(row.valueStream().allMatch(JsonNode::isNumber), "values must be numbers");
        return row.valueStream().map(JsonNode::asDouble).toList();
    }

    private static void requireDisabled(JsonNode option, String name, String... switches) {
        if (!option.isMissingNode()) {
            requireOnlyKeys(option, name, switches);
            require(option.valueStream().allMatch(on -> on.isBoolean() && !on.asBoolean()), name + " must be off");
        }
    }

    private static List<StandInJobRequest.Pub> executorItems(JsonNode params) {
        requireOnlyKeys(params, "params", "schema_version", "options", "quantum_program");
        require(params.path("schema_version").asText().equals("v2.0"), "only schema_version v2.0 takes OpenQASM");
        requireOnlyKeys(params.path("options"), "params.options");
        JsonNode program = params.path("quantum_program");
        requireOnlyKeys(program, "quantum_program", "shots", "circuits", "items");
        requireOnlyKeys(program.path("circuits"), "circuits", "data");
        int shots = wholeNumber(program.path("shots"), "shots", 1);
        List<JsonNode> circuits = items(program.path("circuits").path("data"), "circuits.data");
        List<JsonNode> items = items(program.path("items"), "items");
        require(items.size() == circuits.size(), "there must be one circuit for every item");
        return IntStream.range(0, items.size())
                .mapToObj(index -> executorItem(items.get(index), text(circuits.get(index), "a circuit"), shots))
                .toList();
    }

    private static StandInJobRequest.Pub executorItem(JsonNode item, String qasm, int shots) {
        requireOnlyKeys(item, "an item", "item_type", "shape", "circuit_arguments");
        require(item.path("item_type").asText().equals("circuit"), "item_type must be circuit");
        JsonNode tensor = item.path("circuit_arguments");
        JsonNode axes = tensor.path("shape");
        require(
                tensor.path("dtype").asText().equals("f64") && (axes.size() == 1 || axes.size() == 2),
                "circuit_arguments must be an f64 tensor with one or two axes");
        boolean sweep = axes.size() == 2;
        int rows = sweep ? wholeNumber(axes.path(0), "the rows of circuit_arguments", 1) : 1;
        int width = wholeNumber(axes.path(axes.size() - 1), "the last axis of circuit_arguments", 0);
        require(
                item.path("shape").toString().equals(sweep ? "[" + rows + "]" : "[]"),
                "an item's shape must be that of its arguments, less the last axis");
        DoubleBuffer doubles = inflated(tensor.path("data").asText());
        require(
                doubles.remaining() == (long) rows * width,
                "circuit_arguments must have as many numbers as its shape says");
        return new StandInJobRequest.Pub(
                qasm,
                shots,
                IntStream.range(0, rows)
                        .mapToObj(row -> IntStream.range(0, width)
                                .mapToObj(column -> doubles.get(row * width + column))
                                .toList())
                        .toList(),
                sweep);
    }

    private static DoubleBuffer inflated(String text) {
        try (InputStream data = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return ByteBuffer.wrap(data.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
        } catch (IOException | IllegalArgumentException e) {
            throw StandInException.badRequest("The job is not valid: circuit_arguments must be Base64 of zlib.");
        }
    }

    private static void requireOnlyKeys(JsonNode object, String name, String... keys) {
        require(object.isObject(), name + " must be an object");
        object.fieldNames().forEachRemaining(key -> require(Set.of(keys).contains(key), name + " cannot have " + key));
    }

    private static List<JsonNode> items(JsonNode list, String name) {
        require(list.isArray() && !list.isEmpty(), name + " must be a list that is not empty");
        return list.valueStream().toList();
    }

    private static String text(JsonNode value, String name) {
        require(value.isTextual() && !value.asText().isEmpty(), name + " must be text");
        return value.asText();
    }

    private static int wholeNumber(JsonNode value, String name, int min) {
        require(value.isInt() && value.asInt() >= min, name + " must be a whole number from " + min);
        return value.asInt();
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw StandInException.badRequest("The job is not valid: " + rule + ".");
        }
    }
}
