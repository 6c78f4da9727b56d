package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Purpose;
import org.phasewalk.stochastic.request.Request;

/** What bounds on the process give with no shots, and how far the counts can move an estimate from that. */
class PriorTest {
    private static String walk(double up) {
        return "{type: independent, steps: 1000, values: [-1, 1], probabilities: [%s, %s]}".formatted(1 - up, up);
    }

    @Test
    void withNoCountsEveryPointIsItsPriorAndUnresolved() {
        Request request = SimulatedCampaign.request(
                walk(0.6),
                "{type: mean}, {type: variance}, {type: quantile, levels: 0.9}, {type: expected-shortfall, levels: 0.9}",
                "shots: 9");

        List<Estimate> points = SimulatedCampaign.estimates(Estimator.analyse(request, List.of()));

        assertThat(points).allSatisfy(point -> {
            assertThat(point.resolved()).isFalse();
            assertThat(point.prior()).isEqualTo(new Range(point.low(), point.high()));
            assertThat(point.exact()).isBetween(point.low(), point.high());
        });
        // The bounds are centred on the classical mean, 1000 × (0.6 − 0.4).
        assertThat(points.get(0).value()).isCloseTo(200, within(2.0));
    }

    /** The other walk's mean is 1000 × (2 × 0.615 − 1) = 230, and its chance of ending at or below 200 is binomial. */
    @Test
    void countsOfAnotherProcessGiveThatProcesssAnswer() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                walk(0.6),
                "{type: mean, accuracy: 1}, {type: probability, atMost: 200}",
                "accuracy: {confidence: 0.9999}");

        List<Estimate> found = SimulatedCampaign.estimates(
                Estimator.analyse(campaign.request(), countsOfWalk(campaign.plan(), 0.615)));

        assertThat(found.get(0).value()).isCloseTo(230, within(1.5));
        assertThat(found.get(0).exact()).isCloseTo(200, within(1e-6));
        assertThat(found.get(1).value())
                .isCloseTo(BinomialDistribution.of(1000, 0.615).cumulativeProbability(600), within(0.015));
    }

    @Test
    void countsThatContradictTheBoundsAreWarnedOf() {
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(walk(0.6), "{type: probability, atMost: 270}", "accuracy: 0.002");

        Findings findings = Estimator.analyse(campaign.request(), countsOfWalk(campaign.plan(), 0.635));

        assertThat(findings.warnings())
                .anyMatch(warning -> warning.contains("outside what bounds on the process allow"));
    }

    /** The expected counts, from the walk's characteristic function (cos v + i(2p − 1) sin v)¹⁰⁰⁰. */
    private static List<Measurement> countsOfWalk(Plan plan, double up) {
        return plan.jobs().stream()
                .flatMap(List::stream)
                .map(circuit -> {
                    double frequency = circuit.purpose().frequency().get(0);
                    Complex phi = new Complex(Math.cos(frequency), (2 * up - 1) * Math.sin(frequency)).pow(1000);
                    double mean = circuit.purpose().axis() == Purpose.Axis.X ? phi.getReal() : phi.getImaginary();
                    long zeros = Math.round((double) circuit.shots() * (1 + mean) / 2);
                    return new Measurement(
                            circuit.id(),
                            circuit.purpose(),
                            null,
                            new Counts(new TreeMap<>(Map.of("0", zeros, "1", circuit.shots() - zeros))));
                })
                .toList();
    }

    @Test
    void aPointIsWrittenWithItsPriorAfterItsKeyAndWithNoSubnormalNumber() {
        Findings findings = SimulatedCampaign.ideal(
                        walk(0.6),
                        "{type: probability, atLeast: 200}, {type: expectation, function: 0 * x + 5e-324}",
                        "shots: 500")
                .run(1);

        JsonNode written = new ObjectMapper().valueToTree(findings.quantities());

        assertThat(written.at("/0/points/0").fieldNames())
                .toIterable()
                .containsExactly("atLeast", "value", "low", "high", "exact", "prior", "resolved", "bias");
        assertThat(written.at("/1/points/0"))
                .hasToString(
                        "{\"value\":0.0,\"low\":0.0,\"high\":0.0,\"exact\":0.0,\"prior\":{\"low\":0.0,\"high\":0.0},\"resolved\":false,\"bias\":null}");
    }
}
