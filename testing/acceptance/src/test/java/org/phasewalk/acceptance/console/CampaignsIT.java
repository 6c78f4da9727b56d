package org.phasewalk.acceptance.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.schema.JobReport.Status;

class CampaignsIT extends BrowserTestBase {
    private static final String IN_FOUR_EXECUTIONS = TWO_CIRCUITS + "shots: 32768\nmitigation: []\n";

    @Test
    void theListFiltersFollowsProgressAndPausesResumesCancelsAndRetriesByKeyboard() {
        String calibration = environment.ibmWorker.calibrate("steered", 1);
        environment.ibmWorker.reach("steered");
        String campaign =
                api.submit(IN_FOUR_EXECUTIONS + "backend: ibm:steered\nsuppression: []\ncheck: false\nname: Steered");
        open("/campaigns");
        labelled("Backend").selectOption("ibm:steered");
        assertThat(rows("Campaigns")).hasCount(1);
        Locator state = rows("Campaigns").locator(".state");

        environment.ibmWorker.report(campaign, Status.WAITING, "third in the queue", calibration, 1);
        assertThat(rows("Campaigns")).containsText("third in the queue");
        assertThat(rows("Campaigns")).containsText("25%");

        button("Pause Steered").press("Enter");
        assertThat(state).hasText("paused");
        page.keyboard().press("Enter");
        assertThat(state).hasText("running");
        button("Cancel Steered").press("Enter");
        button("Cancel the campaign").press("Enter");
        assertThat(state).hasText("cancelled");
        button("Retry Steered").press("Enter");
        long missing = api.read(campaign).at("/progress/shots").asLong() / 4 * 3;
        assertThat(fact("Shots to run")).hasText(String.format(Locale.ROOT, "%,d", missing));
        button("Spend and retry").press("Enter");
        assertThat(state).hasText("running");

        assertThat(api.items(campaign + "/actions"))
                .map(action -> action.path("action").asText())
                .containsExactly("submit", "pause", "resume", "cancel", "retry");
        labelled("State").selectOption("failed");
        assertThat(page.getByText("No campaign matches.")).isVisible();
    }

    /** The server has no such backends, so the page is given an altered campaign in place of the server's. */
    @ParameterizedTest
    @CsvSource({"ionq:forte, true, Spend and retry", "sim:tee, , Spend and retry", "ibm:open, false, Retry"})
    void aRetryWarnsOfSpendingUnlessTheServerSaysThatTheCampaignIsFree(String backend, Boolean paid, String consent) {
        String campaign = completed(TWO_CIRCUITS);
        ObjectNode altered = ((ObjectNode) api.read(campaign))
                .put("state", "cancelled")
                .put("backend", backend)
                .put("paid", paid);
        page.route("**" + campaign, route -> route.fulfill(new Route.FulfillOptions().setBody(altered.toString())));
        open(campaign + "?view=request");

        page.getByRole(AriaRole.BUTTON).getByText("Retry").click();

        assertThat(page.locator("dialog button.primary")).hasText(consent);
    }

    @Test
    void aCampaignsPageFollowsItFromWaitingThroughAPartialResultToItsFailure() {
        String calibration = environment.ibmWorker.calibrate("failing", 1);
        String campaign = api.submit(IN_FOUR_EXECUTIONS + "backend: ibm:failing\nsuppression: []\ncheck: false");
        open(campaign);
        assertThat(page.locator("main")).containsText("waiting for a worker");

        environment.ibmWorker.report(campaign, Status.WAITING, "running", calibration, 1);
        assertThat(page.locator("main")).containsText("A partial result, from 25% of the planned shots.");
        button("Table").click();
        environment.ibmWorker.report(campaign, Status.WAITING, "running", calibration, 2);
        assertThat(page.locator("main")).containsText("from 50% of the planned shots");
        assertThat(rows("Characteristic function")).hasCount(1);

        environment.ibmWorker.report(campaign, Status.FAILED, "the budget is spent", calibration, 0);
        assertThat(page.locator(".callout.error")).containsText("the budget is spent");
        assertThat(chart("φ(v) in the complex plane")).isVisible();
        assertThat(page.getByRole(AriaRole.BUTTON).getByText("Retry")).isVisible();
    }

    @Test
    void markupInANameStaysTextOnEveryPageAndNoPageOutgrowsANarrowScreen() {
        String name = "<img src=x onerror=alert(1)></script><b>" + "long".repeat(20);
        environment.ibmWorker.calibrate("marked", 1);
        String campaign = completed(TWO_CIRCUITS + "backend: sim:marked\nname: '" + name + "'");
        String id = campaign.substring(campaign.lastIndexOf('/') + 1);
        page.setViewportSize(360, 700);

        for (String address : List.of(
                campaign + "?view=circuit",
                "/campaigns?backend=sim:marked",
                campaign,
                "/devices/marked?campaign=" + id,
                campaign + "?view=request",
                "/new?from=" + id)) {
            open(address);
            assertThat(page.locator("main:not([aria-busy])")).containsText(name);
            assertThat(page.locator("main img, main b")).hasCount(0);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(address)
                    .isEqualTo(360);
        }
    }

    @Test
    void anUnknownCampaignIsExplainedAndTheThemeIsRemembered() {
        expectFailedCalls("404");
        open("/campaigns/no-such-id");
        assertThat(page.locator("main")).containsText("there is no campaign 'no-such-id'");

        labelled("Theme").selectOption("dark");
        page.reload();

        assertThat(page.locator("body")).hasCSS("background-color", "rgb(17, 19, 23)");
    }
}
