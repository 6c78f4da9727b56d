package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.QuantityResult;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.planning.ErrorBudget;
import org.phasewalk.stochastic.process.RandomProcess;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;

/**
 * Ties the code's lists of processes, quantities, methods, mitigations and backends to the places where the compiler
 * cannot see a missing case: the JSON Schema, the docs and the readers.
 */
class RequestChoicesTest {
    private static final JsonNode SCHEMA = RequestSchemaTest.SCHEMA.getSchemaNode();
    private static final List<String> PROCESSES = RequestField.labels(ProcessReader.Type.class);
    private static final List<String> QUANTITIES = RequestField.labels(QuantityReader.Type.class);
    private static final List<String> METHODS = RequestField.labels(RequestReader.MethodName.class);
    private static final List<String> MITIGATIONS =
            Arrays.stream(Mitigation.values()).map(Mitigation::label).toList();

    @Test
    void theSchemaListsEveryProcessAndQuantityWithItsFields() {
        Map.of("process", PROCESSES, "quantity", QUANTITIES).forEach((name, types) -> {
            JsonNode definition = SCHEMA.path("definitions").path(name);
            assertThat(texts(definition.at("/properties/type/enum"))).isEqualTo(types);
            assertThat(definition.path("allOf").findValuesAsText("const")).isEqualTo(types);
        });
    }

    @Test
    void theSchemaListsEveryMethodAndMitigation() {
        assertThat(texts(SCHEMA.at("/properties/method/enum"))).isEqualTo(METHODS);
        assertThat(texts(SCHEMA.at("/properties/mitigation/anyOf/0/items/enum")))
                .isEqualTo(MITIGATIONS);
        assertThat(texts(SCHEMA.at("/properties/mitigation/anyOf/1/enum"))).isEqualTo(MITIGATIONS);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfBackendIsParsedFitsTheSchemaAndIsDocumented(Backend.Kind kind) throws IOException {
        Backend backend = new Backend(kind, kind.isNoisy() ? "some_device" : null);

        assertThat(Backend.parse(backend.toString())).isEqualTo(backend);
        assertThat(backend.toString())
                .matches(SCHEMA.at("/properties/backend/pattern").asText());
        assertThat(fieldRow("backend")).contains("`" + backend.toString().replace("some_device", "DEVICE") + "`");
    }

    @Test
    void hardwareCostsMoneyAndSimulationDoesNot() {
        assertThat(Backend.parse("ibm:ibm_fez").isPaid()).isTrue();
        assertThat(Backend.parse("sim:ibm_fez").isPaid()).isFalse();
        assertThat(Backend.IDEAL.isPaid()).isFalse();
    }

    @Test
    void theDocsDescribeEveryProcessQuantityMethodAndMitigation() throws IOException {
        assertThat(section("requests.md", "Processes")).contains(formatted("### `%s`", PROCESSES));
        assertThat(firstColumn("requests.md", "Quantities")).contains(formatted("`%s`", QUANTITIES));
        assertThat(section("method.md", "From φ to a quantity")).contains(formatted("`%s`", QUANTITIES));
        assertThat(fieldRow("method")).contains(formatted("`%s`", METHODS));
        assertThat(fieldRow("mitigation")).contains(formatted("`%s`", MITIGATIONS));
        assertThat(firstColumn("mitigation.md", "The mitigations")).contains(formatted("`%s`", MITIGATIONS));
        assertThat(firstColumn("amplitude-estimation.md", "On a device")).contains(formatted("`%s`", MITIGATIONS));
    }

    @Test
    void everyProcessCanBeReadAndJoinsThePropertyTests() {
        assertThat(RandomProcess.TYPES).isEqualTo(PROCESSES);
        Stream<StochasticProcess> samples = RandomProcess.KINDS.stream()
                .flatMap(type -> RandomProcess.many(type, 10))
                .map(RandomProcess::process);
        assertThat(Stream.concat(
                                samples,
                                Stream.of(
                                        asking(QuantityReader.Type.FINAL_STATE).process()))
                        .<Class<?>>map(StochasticProcess::getClass))
                .containsOnly(StochasticProcess.class.getPermittedSubclasses());
    }

    @Test
    void everyQuantityCanBeRead() {
        assertThat(Arrays.stream(QuantityReader.Type.values())
                        .<Class<?>>map(type -> asking(type).estimate().get(0).getClass()))
                .containsOnly(Quantity.class.getPermittedSubclasses());
    }

    @Test
    void everyMethodCanBeRead() {
        assertThat(METHODS.stream().<Class<?>>map(name -> {
                    String fields = "method: " + name + (name.equals("canonical") ? ", evaluationQubits: 3" : "");
                    Method method = SimulatedCampaign.request(
                                    SimulatedCampaign.PAPER_WALK, "{type: distribution}", fields)
                            .method();
                    assertThat(method.label()).isEqualTo(name);
                    return method.getClass();
                }))
                .containsOnly(Method.class.getPermittedSubclasses());
    }

    @ParameterizedTest
    @EnumSource
    void everyQuantityIsPlannedAndGivesPointsThatCoverItsExactValue(QuantityReader.Type type) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(asking(type));

        Findings findings = campaign.run(1);

        String label = QUANTITIES.get(type.ordinal());
        assertThat(campaign.plan().summary().errorBudget())
                .extracting(ErrorBudget::type)
                .containsExactly(label);
        assertThat(findings.quantities()).extracting(QuantityResult::type).containsExactly(label);
        assertThat(SimulatedCampaign.estimates(findings)).isNotEmpty().allMatch(SimulatedCampaign::covers);
    }

    /** A mitigation whose circuits were not planned, or not found again, would leave intervals from −1 to 1. */
    @ParameterizedTest
    @EnumSource
    void everyMitigationFindsItsCircuitsAndReachesTheAccuracy(Mitigation mitigation) {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                SimulatedCampaign.synthetic("bowtie"),
                SimulatedCampaign.PAPER_WALK,
                "{type: characteristic-function, at: [0.4]}",
                "accuracy: 0.02, mitigation: " + mitigation.label());

        Findings findings = campaign.run(1);

        assertThat(findings.mitigation()).containsExactly(mitigation.label());
        assertThat(SimulatedCampaign.estimates(findings))
                .hasSize(2)
                .allSatisfy(part -> assertThat(SimulatedCampaign.halfWidth(part) - part.bias())
                        .isLessThan(0.021));
    }

    /** A request for one quantity of a type, at so high a confidence that no interval should miss. */
    private static Request asking(QuantityReader.Type type) {
        String fields = switch (type) {
            case CHARACTERISTIC_FUNCTION -> "at: [3]";
            case EXPECTATION -> "function: exp(x)";
            case DISTRIBUTION, MEAN, VARIANCE, FINAL_STATE -> "";
            case PROBABILITY -> "atMost: [4.6]";
            case QUANTILE, EXPECTED_SHORTFALL -> "levels: [0.5]";
            case DELTA -> "strikes: [110], rate: 0.02, maturity: 10";
            case CALL, PUT -> "strikes: [100], rate: 0.02";
        };
        return SimulatedCampaign.request(
                type == QuantityReader.Type.FINAL_STATE ? SimulatedCampaign.CHAIN : SimulatedCampaign.PAPER_ASSET,
                "{type: %s, %s}".formatted(QUANTITIES.get(type.ordinal()), fields),
                "accuracy: {error: 0.02, confidence: 0.99999}");
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static List<String> formatted(String format, List<String> names) {
        return names.stream().map(format::formatted).toList();
    }

    private static String section(String page, String heading) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("phasewalk.root"), "docs", page));
        return text.split("\n## " + heading, 2)[1].split("\n## ", 2)[0];
    }

    private static String firstColumn(String page, String heading) throws IOException {
        return section(page, heading)
                .lines()
                .filter(line -> line.startsWith("| "))
                .map(line -> line.substring(1, line.indexOf('|', 1)))
                .collect(Collectors.joining());
    }

    private static String fieldRow(String field) throws IOException {
        return section("requests.md", "Fields")
                .lines()
                .filter(line -> line.startsWith("| `" + field + "`"))
                .findFirst()
                .orElseThrow();
    }
}
