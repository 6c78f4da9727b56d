package org.phasewalk.acceptance.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasewalk.rig.Api;

class SignInIT extends BrowserTestBase {
    @Test
    void withoutATokenThePagesFilesAreServedAndNothingElse() {
        Api anonymous = environment.apiWithTokens;

        assertThat(List.of("/", "/console/main.js", "/console/styles/theme.css"))
                .allSatisfy(path -> assertThat(anonymous.get(path).expect(200).header("Content-Security-Policy"))
                        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                        .doesNotContain("unsafe"));
        assertThat(List.of(
                        "/console-api/caller",
                        "/console-api/drafts/examples",
                        "/console-api/devices/tee/map",
                        "/v1/campaigns"))
                .allSatisfy(path -> assertThat(anonymous.get(path).status()).isEqualTo(401));
        assertThat(api.get("/q/openapi").expect(200).text()).doesNotContain("console-api");
    }

    @Test
    void aTokenOpensThePageThatWasAskedForUntilItsHolderSignsOut() throws IOException {
        String campaign = completed(TWO_CIRCUITS + "name: Behind a token");

        signIn(campaign.replace("/v1", ""), "not-one-of-the-secrets");
        assertThat(page.locator("#sign-in-fault")).hasText("The server does not know this token.");
        labelled("Token").fill(ConsoleEnvironment.RUN_TOKEN);
        page.keyboard().press("Enter");

        assertThat(page.locator("h1")).hasText("Behind a token");
        assertThat(download("Export")).startsWith('P', 'K');
        page.reload();
        assertThat(page.locator("#caller")).containsText("pipeline");
        assertThat(page.context().cookies()).isEmpty();

        button("Sign out").click();
        assertThat(page.locator("h1")).hasText("Sign in");
        assertThat(page.evaluate("sessionStorage.length + localStorage.length")).isEqualTo(0);
    }

    @Test
    void aReadOnlyTokenSeesAndPlansAndIsOfferedNoAction() {
        environment.ibmWorker.calibrate("watched", 1);
        api.submit(TWO_CIRCUITS + "backend: ibm:watched");
        String ended = completed(TWO_CIRCUITS + "backend: sim:watched");

        signIn("/campaigns?backend=ibm:watched", ConsoleEnvironment.READ_TOKEN);
        assertThat(rows("Campaigns")).containsText("queued");
        assertThat(page.locator("main button")).hasCount(0);

        named(AriaRole.LINK, "New campaign").click();
        assertThat(fact("Shots")).isVisible();
        assertThat(button("Submit")).hasCount(0);

        page.navigate(environment.apiWithTokens.server() + "/#" + ended.replace("/v1", ""));
        assertThat(labelled("Raw")).isChecked();
        assertThat(button("Replay").or(button("Recompute"))).hasCount(0);
    }

    private void signIn(String address, String token) {
        expectFailedCalls("401");
        page.navigate(environment.apiWithTokens.server() + "/#" + address);
        assertThat(labelled("Token")).isFocused();
        page.keyboard().insertText(token);
        page.keyboard().press("Enter");
    }
}
