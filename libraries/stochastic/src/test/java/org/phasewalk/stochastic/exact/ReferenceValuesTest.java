package org.phasewalk.stochastic.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Requests;

class ReferenceValuesTest {
    @TestFactory
    Stream<DynamicTest> theRecursionsGiveTheReferenceValues() {
        return SimulatedCampaign.referenceValues()
                .get("processes")
                .valueStream()
                .map(reference -> DynamicTest.dynamicTest(reference.get("name").asText(), () -> {
                    double[] expected = numbers(reference.get("exact"))
                            .mapToDouble(JsonNode::asDouble)
                            .toArray();
                    List<Double> found =
                            answers(Requests.read(reference.get("request").toString()));
                    assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
                            .containsExactly(expected, within(1e-11));
                }));
    }

    private static Stream<JsonNode> numbers(JsonNode node) {
        return node.isNumber() ? Stream.of(node) : node.valueStream().flatMap(ReferenceValuesTest::numbers);
    }

    private static List<Double> answers(Request request) {
        Exact exact = Exact.of(request.process());
        Quantity quantity = request.estimate().get(0);
        List<Double> answers = new ArrayList<>();
        if (quantity instanceof Quantity.CharacteristicFunction function) {
            function.frequencies().stream()
                    .map(frequency -> exact.characteristicFunction(frequency).orElseThrow())
                    .forEach(value -> answers.addAll(List.of(value.getReal(), value.getImaginary())));
        } else if (quantity instanceof Quantity.Delta delta) {
            return means(exact, delta.strikes(), strike -> Payoffs.delta((Gbm) request.process(), delta, strike));
        } else if (quantity instanceof Quantity.Call call) {
            return means(exact, call.strikes(), strike -> Payoffs.call((Gbm) request.process(), call.rate(), strike));
        } else if (quantity instanceof Quantity.Probability probability) {
            return means(exact, probability.atMost(), most -> sum -> sum <= most ? 1 : 0);
        } else if (quantity instanceof Quantity.Expectation expectation) {
            answers.add(exact.mean(expectation.function()::at).orElseThrow());
        } else {
            exact.distribution()
                    .orElseThrow()
                    .forEach(atom -> answers.addAll(List.of(atom.sum().get(0), atom.probability())));
        }
        return answers;
    }

    private static List<Double> means(Exact exact, List<Double> keys, DoubleFunction<DoubleUnaryOperator> function) {
        return keys.stream()
                .map(key -> exact.mean(sum -> function.apply(key).applyAsDouble(sum[0]))
                        .orElseThrow())
                .toList();
    }
}
