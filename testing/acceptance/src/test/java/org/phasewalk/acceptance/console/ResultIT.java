package org.phasewalk.acceptance.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.phasewalk.acceptance.SampleRequests.DELTA;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;
import static org.phasewalk.acceptance.SampleRequests.WALK;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ResultIT extends BrowserTestBase {
    @Test
    void deltaIsDrawnWithItsExactCurveReadByKeyboardTabulatedAndDownloaded() throws IOException {
        String campaign = completed(DELTA);
        JsonNode point = api.read(campaign + "/result").at("/quantities/0/points/1");
        open(campaign);

        Locator chart = chart("Delta against Strike");
        assertThat(chart.locator(".exact.curve")).hasAttribute("d", Pattern.compile("(L[^L]+){100}"));
        chart.press("Home");
        chart.press("ArrowRight");
        assertThat(chart.getByRole(AriaRole.STATUS)).containsText("Strike 110");
        assertThat(chart.getByRole(AriaRole.STATUS)).containsText("Exact 0.91");

        button("Table").click();
        assertThat(Double.parseDouble(rows("Delta").nth(1).locator("strong").textContent()))
                .isCloseTo(point.path("value").asDouble(), within(0.0005));
        List<String> csv = new String(download("Download CSV"), UTF_8).lines().toList();
        assertThat(csv)
                .hasSize(4)
                .first()
                .isEqualTo("quantity,type,key,at,part,value,low,high,exact,priorLow,priorHigh,resolved,bias");
        assertThat(csv.get(2)).startsWith("1,delta,strike,110,value," + point.path("value") + "," + point.path("low"));
        assertThat(download("Download JSON"))
                .isEqualTo(api.get(campaign + "/result").bytes());
    }

    @Test
    void rawMitigatedAndReplayedResultsAreOverlaidAndOnlyRecomputingStoresAnAnalysis() {
        String campaign =
                completed(WALK + "estimate: [{type: characteristic-function, at: [0.2, 0.7, 1.1]}]\nbackend: sim:tee");
        open(campaign);
        Locator drawn = chart("φ(v) in the complex plane").locator("svg:not(.glyph) .series");
        assertThat(drawn).hasCount(2);
        labelled("Raw").uncheck();
        assertThat(drawn).hasCount(1);
        assertThat(api.read(campaign).path("analyses").asInt()).isEqualTo(1);

        button("Replay").click();
        assertThat(labelled("Original: reference")).isChecked();
        page.goBack();
        assertThat(labelled("Replay: reference")).isChecked();
        assertThat(fact("Error explained")).isVisible();
        assertThat(page.locator("main")).containsText("realistic");
        assertThat(page.locator("main .limit")).containsText("this answer");
        assertThat(drawn).hasCount(3);

        expectFailedCalls("400");
        labelled("zne").check();
        button("Recompute").click();
        assertThat(page.locator("main .fault")).containsText("zne");
        labelled("zne").uncheck();
        labelled("reference").uncheck();
        labelled("reported-readout").check();
        button("Recompute").click();
        assertThat(labelled("Mitigated: reported-readout (2)")).isChecked();
        assertThat(drawn).hasCount(4);
        assertThat(api.read(campaign + "/result").path("mitigation").toString()).isEqualTo("[\"reported-readout\"]");
    }

    @Test
    void riskQuantitiesAreLabelledAndAnUnresolvedPointHasNoValueOrMarker() throws IOException {
        open(completed("""
                process: {type: gbm, spot: 100, drift: 0.05, volatility: 0.2, time: 1, steps: 50}
                estimate:
                  - {type: call, strikes: [100, 120, 220], rate: 0.05}
                  - {type: probability, at_least: [90, 110], of: price}
                  - {type: expected-shortfall, levels: [0.5, 0.8], of: price}
                  - {type: expectation, function: x, given: x > 110, of: price}
                  - {type: mean}
                  - {type: variance}
                shots: 2000
                seed: 1
                """));

        assertDrawn(
                "P(price ≥ threshold) against Threshold",
                "Expected shortfall against Level",
                "Mean, with its interval",
                "Variance, with its interval");
        assertThat(page.locator("main")).containsText("Expectation of x given x > 110, in prices");
        assertThat(chart("Price against Strike").locator(".whisker.unresolved"))
                .hasAttribute("d", Pattern.compile("^M[^M]+$"));
        assertThat(chart("Price against Strike").locator(".series .marker").first())
                .hasAttribute("d", Pattern.compile("^(M[^M]+){2}$"));
        assertThat(rows("Call").nth(2)).containsText("unresolved");
        assertThat(rows("Call").nth(0)).not().containsText("unresolved");
        List<String> csv = new String(download("Download CSV"), UTF_8).lines().toList();
        assertThat(csv.get(3)).startsWith("1,call,strike,220,").endsWith(",false,");
        assertThat(csv.get(4)).startsWith("2,probability,atLeast,90,").endsWith(",true,");
    }

    @Test
    void everyKindOfQuantityHasItsChart() {
        String scalar = api.submit("""
                process: {type: gbm, spot: 50, drift: 0, volatility: 0.3, time: 1, steps: 3}
                estimate:
                  - {type: distribution}
                  - {type: expectation, function: x^2}
                  - {type: probability, atMost: [3.6, 4]}
                  - {type: quantile, levels: [0.3, 0.7]}
                  - {type: call, strikes: [45, 55], rate: 0}
                  - {type: put, strikes: [50], rate: 0}
                shots: 1000
                """);
        String vector = api.submit("""
                process: {type: independent, dimensions: 2, steps: 2, values: [[1, 0], [0, 1], [-1, -1]], probabilities: [0.5, 0.3, 0.2]}
                estimate: [{type: distribution}, {type: characteristic-function, at: [[0.1, 0.2], [0.3, 0.5]]}]
                shots: 1000
                """);

        open(scalar);
        assertDrawn(
                "Probability against Sum",
                "Expectation, with its interval",
                "P(sum ≤ threshold) against Threshold",
                "Quantile against Level",
                "Price against Strike",
                "Put, with its interval");
        open(vector);
        assertDrawn(
                "Distribution on the plane",
                "Probability against Sum",
                "Im φ(v) against v",
                "φ(v) in the complex plane");
        chart("Re φ(v) against v").press("End");
        assertThat(page.locator(".pointing")).containsText("v (0.3, 0.5)");
    }

    private void assertDrawn(String... charts) {
        assertThat(page.locator("header .state")).hasText("completed");
        for (String label : charts) {
            assertThat(chart(label).locator(".series path").first()).hasAttribute("d", Pattern.compile("^M[^N]+$"));
        }
    }

    /** A campaign this large would take too long, so its answer is put in the place of a small one's. */
    @Test
    void fiftyThousandPointsWithoutExactValuesAreThinnedKeepTheirPeakAndCanBeZoomed() {
        String campaign = completed(WALK + "estimate: [{type: distribution}]\nshots: 10");
        JsonNode result = api.read(campaign + "/result");
        ArrayNode points = ((ObjectNode) result.at("/quantities/0")).putArray("points");
        for (int x = 0; x < 50_000; x++) {
            double value = x == 31_337 ? 0.5 : 1e-5;
            points.addObject()
                    .put("x", x)
                    .put("value", value)
                    .put("low", 0)
                    .put("high", value + 1e-5)
                    .putNull("exact");
        }
        page.route("**/analyses/1", route -> route.fulfill(new Route.FulfillOptions().setBody(result.toString())));
        open(campaign);

        Locator chart = chart("Probability against Sum");
        assertThat(page.locator("main")).containsText("The exact values would cost too much");
        assertThat(chart.locator(".trace").getAttribute("d").split("L").length).isLessThan(3000);
        assertThat(chart.locator(".trace").boundingBox().height).isGreaterThan(150);

        BoundingBox area = chart.boundingBox();
        page.mouse().move(area.x + area.width * 0.1, area.y + 100);
        page.mouse().down();
        page.mouse().move(area.x + area.width * 0.3, area.y + 100);
        page.mouse().up();
        assertThat(chart).not().containsText("40,000");
        button("Show all").click();
        assertThat(chart).containsText("40,000");

        button("Table").click();
        labelled("Page").fill("1254");
        labelled("Page").press("Enter");
        assertThat(rows("Distribution").nth(12)).containsText("31337");
    }

    @Test
    void aCircuitIsShownAsADiagramAndAsQasm() throws IOException {
        String campaign = completed(TWO_CIRCUITS + "backend: sim:tee");
        open(campaign);

        named(AriaRole.LINK, "Circuit").click();
        assertThat(fact("Role")).hasText("experiment");
        labelled("Circuit").fill("1");
        labelled("Circuit").press("Enter");

        assertThat(named(AriaRole.HEADING, "Circuit 1")).isVisible();
        String qasm = api.get(campaign + "/circuits/1/qasm").text();
        assertThat(labelled("OpenQASM")).hasText(qasm);
        assertThat(page.locator(".gate"))
                .hasCount((int) qasm.lines().filter(line -> line.contains("$")).count());
        assertThat(download("Download QASM")).isEqualTo(qasm.getBytes(UTF_8));
    }

    @Test
    void aLongCircuitIsShownInPartsAndMeasuredInTheLast() {
        String campaign = completed("""
                process: {type: independent, steps: 1500, values: [-1, 1], probabilities: [0.4, 0.6]}
                estimate: [{type: characteristic-function, at: [0.01]}]
                """);
        open(campaign + "?view=circuit");
        assertThat(page.locator(".gate")).hasCount(300);
        assertThat(page.locator(".measure")).hasCount(0);
        assertThat(page.getByText("The first 2,000 lines")).isVisible();

        labelled("Part").fill("999");
        labelled("Part").press("Enter");

        assertThat(page.locator(".measure")).hasCount(1);
    }
}
