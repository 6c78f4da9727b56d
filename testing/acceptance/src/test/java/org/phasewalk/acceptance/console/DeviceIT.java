package org.phasewalk.acceptance.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceIT extends BrowserTestBase {
    @Test
    void aCampaignLeadsToItsQubitsOnTheMapOfALargeDevice() {
        open(completed(TWO_CIRCUITS + "backend: sim:heavyhex"));
        JsonNode used = api.items("/v1/devices/heavyhex/audit").get(0).at("/campaigns/0/qubits");

        named(AriaRole.LINK, "sim:heavyhex").click();

        assertThat(page.locator(".qubit")).hasCount(156);
        assertThat(page.locator(".used circle")).hasCount(used.size());
        assertThat(page.locator(".marked"))
                .containsText(used.toString().replaceAll("[\\[\\]]", "").replace(",", ", "));
        List<?> byReadout = colours();
        assertThat(byReadout.stream().distinct()).hasSizeGreaterThan(20);
        labelled("Colour qubits by").selectOption("t1");
        assertThat(page.locator(".ramp").first()).containsText("T1");
        assertThat(colours()).isNotEqualTo(byReadout);

        labelled("View of the coupling map").getByText("Table").click();
        assertThat(page.getByText("Rows 1 to 25 of 156")).isVisible();
    }

    @Test
    void eachTileOfACampaignIsDrawnOnTheMap() {
        open(completed(TWO_CIRCUITS + "backend: sim:heavyhex\nshots: 4096\ntiles: 5"));
        named(AriaRole.LINK, "sim:heavyhex").click();

        assertThat(page.locator("path.tile")).hasCount(5);
        assertThat(page.locator(".marked")).containsText("ran on 5 tiles");
    }

    private List<?> colours() {
        assertThat(page.locator(".qubit")).hasCount(156);
        return (List<?>)
                page.locator(".qubit circle").evaluateAll("discs => discs.map(disc => disc.getAttribute('fill'))");
    }

    @Test
    void resultErrorSharesATimeAxisWithTheCalibrationsAndAPointLeadsToItsCampaign() {
        environment.ibmWorker.calibrate("drifting", 1);
        completed(TWO_CIRCUITS + "backend: sim:drifting\nname: Early");
        environment.ibmWorker.calibrate("drifting", 2);
        environment.ibmWorker.calibrate("drifting", 4);
        completed(TWO_CIRCUITS + "backend: sim:drifting\nname: Late");
        open("/devices");
        named(AriaRole.LINK, "drifting").click();

        Locator errors = chart("Result error (RMS in φ)");
        errors.press("End");
        BoundingBox late = errors.locator(".cursor").boundingBox();
        chart("Median error").press("End");
        assertThat(page.locator(".pointing")).containsText("4 Mar 2026, 12:00");
        assertThat(page.locator(".pointing .cursor").boundingBox().x).isEqualTo(late.x);

        errors.press("End");
        late = errors.locator(".cursor").boundingBox();
        page.mouse().click(late.x + late.width / 2, late.y + late.height / 2);
        assertThat(page.locator("h1")).hasText("Late");

        page.goBack();
        errors.press("Home");
        errors.press("Enter");
        assertThat(page.locator("h1")).hasText("Early");

        page.goBack();
        labelled("View of the history").getByText("Table").click();
        assertThat(rows("Calibrations")).hasCount(3);
        assertThat(rows("Campaigns on this device")).containsText(new String[] {"Late", "Early"});
    }
}
