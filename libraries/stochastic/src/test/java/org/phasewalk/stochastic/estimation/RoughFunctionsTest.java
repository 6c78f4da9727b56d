package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.LargeProcess;
import org.phasewalk.stochastic.request.Request;

/**
 * Random jumps and spikes over random processes that are too large to enumerate. Every interval must hold the answer of
 * an independent recursion. Those of an accuracy have a confidence of 99.9999%, and those of fixed shots, whose confidence
 * is 95%, are stretched to the same five standard deviations.
 */
class RoughFunctionsTest {
    private record Shape(String text, LargeProcess.Hundredths function) {}

    private static Shape shape(Random random, LargeProcess process) {
        long a = process.quantile(random.nextDouble(0.05, 0.95));
        long b = Math.max(a, process.quantile(0.97)) + 1;
        double scale = Math.max(100, process.quantile(0.99) - process.quantile(0.01));
        List<Shape> shapes = List.of(
                new Shape("Y == A", y -> y == a ? 1 : 0),
                new Shape("Y != A", y -> y != a ? 1 : 0),
                new Shape("abs(Y - A) < 0.001", y -> y == a ? 1 : 0),
                new Shape("abs(Y - A) < 0.025", y -> Math.abs(y - a) <= 2 ? 1 : 0),
                new Shape("exp(-1e8 * (Y - A)^2)", y -> y == a ? 1 : 0),
                new Shape("Y > A", y -> y > a ? 1 : 0),
                new Shape("Y >= A and Y < B", y -> y >= a && y < b ? 1 : 0),
                new Shape("if(Y <= A, -1, (Y - A) / S)", y -> y <= a ? -1 : (y - a) / scale),
                new Shape("floor(3 * (Y + 0.003) / S) / 3", y -> Math.floor(3 * (y + 0.3) / scale) / 3),
                new Shape(
                        "sign(Y - A - 0.005) + 2 * (Y == A) + Y / S",
                        y -> (y > a ? 1 : -1) + (y == a ? 2 : 0) + y / scale));
        Shape chosen = shapes.get(random.nextInt(shapes.size()));
        String text = chosen.text()
                .replace("Y", process.variable())
                .replace("A", "(" + a + "e-2)")
                .replace("B", "(" + b + "e-2)")
                .replace("S", scale / 100 + "");
        return new Shape(text, chosen.function());
    }

    /** Returns how many of the trials were planned and gave a resolved point. */
    private static int assertCovered(long seed, int trials) {
        Random random = new Random(seed);
        int resolved = 0;
        for (int trial = 0; trial < trials; trial++) {
            LargeProcess process = LargeProcess.draw(random);
            Shape shape = shape(random, process);
            boolean fixed = trial % 3 == 0;
            Request request = SimulatedCampaign.request(
                    process.yaml(),
                    "{type: expectation, function: '" + shape.text() + "'}",
                    fixed ? "shots: 20000" : "accuracy: {error: 0.06, confidence: 0.999999}");
            Findings findings;
            try {
                findings = SimulatedCampaign.ideal(request).run(trial);
            } catch (InvalidRequestException refusal) {
                assertThat(refusal.getMessage())
                        .as(shape.text())
                        .startsWith("accuracy: ")
                        .contains("whatever the shots");
                continue;
            }
            Estimate found = SimulatedCampaign.estimates(findings).get(0);
            double stretch = 1e-9 + (fixed ? Math.min(0.05, 1.5 * SimulatedCampaign.halfWidth(found)) : 0);
            String what = "trial %d: %s of %s".formatted(trial, shape.text(), process.yaml());
            assertThat(process.mean(shape.function()))
                    .as(what)
                    .isBetween(found.low() - stretch, found.high() + stretch)
                    .isBetween(found.prior().low() - 1e-9, found.prior().high() + 1e-9);
            assertThat(fixed
                            || SimulatedCampaign.halfWidth(found) <= 1.05 * 0.06
                            || !findings.warnings().isEmpty())
                    .as(what)
                    .isTrue();
            resolved += found.resolved() ? 1 : 0;
        }
        return resolved;
    }

    @Test
    void aFewTrialsAreCovered() {
        assertThat(assertCovered(1, 9)).isGreaterThanOrEqualTo(6);
    }

    @Test
    @Tag("slow")
    void manyTrialsAreCovered() {
        assertThat(assertCovered(Long.getLong("rough.seed", 2), 60)).isGreaterThanOrEqualTo(45);
    }

    @Test
    void aPoleAmongUnlistedSumsIsRefusedWithItsPlace() {
        Request request = WorkedCases.request("05", "estimate: {type: expectation, function: 1 / (x - 5000000.37)}");

        assertThatThrownBy(() -> SimulatedCampaign.plan(request, null))
                .hasMessageContainingAll("estimate[0].function", "has no finite bound between", "cap it");
    }

    /** The function is 1 at one sum in the far tail of a long walk, where no sample of that tail falls. */
    @Test
    void aSpikeInAFarTailIsInTheBound() {
        Request request = SimulatedCampaign.request(
                "{type: independent, steps: 50000, values: [0, 1], probabilities: [0.5, 0.5]}",
                "{type: expectation, function: 1e15 * (x == 25777)}",
                "shots: 100");

        Estimate found = SimulatedCampaign.estimates(Estimator.analyse(request, List.of()))
                .get(0);

        assertThat(1e15 * BinomialDistribution.of(50000, 0.5).probability(25777))
                .isGreaterThan(10)
                .isBetween(found.low(), found.high());
    }
}
