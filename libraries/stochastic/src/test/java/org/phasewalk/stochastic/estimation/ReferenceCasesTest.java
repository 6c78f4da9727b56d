package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasewalk.stochastic.request.RequestReader;

class ReferenceCasesTest {
    /** At a confidence of 99.999%, all the cases together miss once in a thousand seeds. */
    @TestFactory
    Stream<DynamicTest> everyReferenceValueLiesInItsInterval() {
        return SimulatedCampaign.referenceValues()
                .get("processes")
                .valueStream()
                .map(reference -> DynamicTest.dynamicTest(reference.get("name").asText(), () -> {
                    ObjectNode request = reference.get("request").deepCopy();
                    request.putObject("accuracy").put("error", 0.01).put("confidence", 0.99999);
                    List<Double> expected = reference
                            .get("exact")
                            .valueStream()
                            .flatMap(ReferenceCasesTest::numbers)
                            .toList();

                    List<Estimate> found = SimulatedCampaign.estimates(
                            SimulatedCampaign.ideal(RequestReader.read(request)).run(1));

                    assertThat(found).hasSameSizeAs(expected);
                    for (int point = 0; point < found.size(); point++) {
                        Estimate estimate = found.get(point);
                        assertThat(estimate.exact()).isCloseTo(expected.get(point), within(1e-9));
                        assertThat(expected.get(point)).isBetween(estimate.low() - 1e-11, estimate.high() + 1e-11);
                        assertThat(SimulatedCampaign.halfWidth(estimate)).isLessThanOrEqualTo(0.01);
                    }
                }));
    }

    private static Stream<Double> numbers(JsonNode point) {
        if (point.has("re")) {
            return Stream.of(point.get("re").asDouble(), point.get("im").asDouble());
        }
        return Stream.of(point.has("value") ? point.get("value").asDouble() : point.asDouble());
    }
}
