package org.phasewalk.acceptance.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewCampaignIT extends BrowserTestBase {
    @Test
    void anExampleIsEditedCostedSubmittedAndDrawn() {
        open("/new");
        labelled("Example").selectOption("paper-walk.yaml");
        assertThat(fact("Circuits")).hasText("402");

        String example = labelled("Request").inputValue();
        labelled("Request").fill(example.replace("order: 100", "order: -3"));
        Locator fault = page.locator("#draft-fault");
        assertThat(fault).containsText("estimate[0].order");
        assertThat(page.locator("mark")).hasText("order: -3");
        assertThat(fault.boundingBox().y).isCloseTo(page.locator("mark").boundingBox().y, within(20.0));

        labelled("Request").fill(example.replace("order: 100", "order: 5"));
        assertThat(fact("Circuits")).hasText("22");
        button("Submit").click();

        assertThat(page.locator("header .state")).hasText("completed");
        button("Table").click();
        assertThat(rows("Characteristic function")).hasCount(11);
    }

    @Test
    void hardwareAsksBeforeItSpendsAndNeitherADoubleClickNorALostAnswerSubmitsTwice() {
        environment.ibmWorker.calibrate("paid", 1);
        environment.ibmWorker.reach("paid");
        String request = TWO_CIRCUITS + "name: Paid once\nshots: 1000";
        open("/new");
        labelled("Request").fill(request);
        labelled("Backend").selectOption("ibm:paid");

        button("Submit").dblclick();
        assertThat(fact("Estimated QPU time")).containsText(" s");
        assertThat(Double.parseDouble(fact("Estimated QPU time").textContent().replace(" s", "")))
                .isCloseTo(
                        api.post("/v1/plans?backend=ibm:paid", request)
                                .json()
                                .path("qpuSeconds")
                                .asDouble(),
                        withinPercentage(1));
        assertThat(button("Back")).isFocused();
        page.keyboard().press("Enter");
        assertThat(page.getByRole(AriaRole.DIALOG)).hasCount(0);
        assertThat(api.items("/v1/campaigns?backend=ibm:paid")).isEmpty();

        expectFailedCalls("ERR_CONNECTION_RESET");
        page.route(
                url -> url.contains("/v1/campaigns?"),
                route -> {
                    route.fetch();
                    route.abort("connectionreset");
                },
                new Page.RouteOptions().setTimes(1));
        button("Submit").click();
        button("Spend and submit").dblclick();
        assertThat(page.locator("#notices")).containsText("It is safe to submit again");
        assertThat(api.items("/v1/campaigns?backend=ibm:paid")).hasSize(1);

        page.reload();
        button("Submit").click();
        button("Spend and submit").click();
        assertThat(page.locator("h1")).hasText("Paid once");
        assertThat(api.items("/v1/campaigns?backend=ibm:paid")).hasSize(1);
    }

    /** The server has no such backend, so the page is given another list in place of the server's. */
    @ParameterizedTest
    @ValueSource(strings = {"{\"name\": \"sim:tee\", \"paid\": true}", "{\"name\": \"sim:tee\"}", ""})
    void aBackendOfAnyNameAsksUnlessTheServerListsItAsFree(String entry) {
        page.route(
                "**/v1/backends?*",
                route -> route.fulfill(new Route.FulfillOptions().setBody("{\"items\": [" + entry + "]}")));
        open("/new");
        labelled("Request").fill(TWO_CIRCUITS + "backend: sim:tee\nname: Never submitted");
        assertThat(fact("QPU time")).isVisible();

        button("Submit").click();

        assertThat(page.getByRole(AriaRole.DIALOG)).containsText("This campaign runs on sim:tee");
        button("Back").click();
        assertThat(api.items("/v1/campaigns?backend=sim:tee"))
                .noneMatch(campaign -> campaign.path("name").asText().equals("Never submitted"));
    }

    @Test
    void aTableIsWrittenIntoTheRequestAndItsStatesNameThePoints() {
        String table = "Migration in %\r\nfrom;<b>A;D\r\n<b>A;90,0;10,0\r\nD;0;100\r\n";
        open("/new");
        labelled("Request")
                .fill(
                        "process: {type: markov, steps: 2, from: <b>A, transitions: {csv: data/moves.csv}}\nestimate: {type: final-state}");
        assertThat(page.locator("#draft-fault")).containsText("process.transitions");

        expectFailedCalls("400");
        labelled("Add a table or circuit")
                .setInputFiles(new FilePayload("other.csv", "text/csv", table.getBytes(UTF_16)));
        assertThat(page.locator("#notices")).containsText("does not name this file");
        labelled("Add a table or circuit")
                .setInputFiles(new FilePayload("moves.csv", "text/csv", table.getBytes(UTF_16)));
        assertThat(page.locator("#notices")).containsText("read as percentages");
        assertThat(labelled("Request")).hasValue(Pattern.compile("\\[0.9, 0.1]"));
        button("Submit").click();

        assertThat(page.locator("header .state")).hasText("completed");
        assertThat(rows("Final state")).containsText(new String[] {"<b>A", "D"});
        assertThat(rows("Final state").first()).containsText("0.810");
    }

    @Test
    void aFileOpensWhateverItWasSavedInAndEditsAreNotDroppedUnasked() {
        String request = TWO_CIRCUITS + "name: Größe\n";
        open("/new");
        labelled("Open a file")
                .setInputFiles(new FilePayload(
                        "saved.yaml",
                        "text/plain",
                        request.replace("\n", "\r\n").getBytes(UTF_16)));
        assertThat(labelled("Request")).hasValue(request);

        labelled("Request").fill(request + "shots: 10");
        labelled("Example").selectOption("delta.yaml");
        button("Back").click();

        assertThat(fact("Shots")).hasText("20");
        assertThat(labelled("Example")).hasValue("");
    }

    /** The seed is beyond what a JavaScript number can hold. */
    @Test
    void aCopyOfACampaignAsksForTheSameThing() {
        String campaign = completed(TWO_CIRCUITS + "name: 'no: 1e5'\nseed: 9007199254740993");
        open(campaign);

        named(AriaRole.LINK, "Edit a copy").click();

        JsonNode copy = api.read(api.submit(labelled("Request").inputValue()) + "/request");
        assertThat(copy).isEqualTo(api.read(campaign + "/request"));
    }
}
