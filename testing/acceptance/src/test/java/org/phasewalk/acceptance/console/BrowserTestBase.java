package org.phasewalk.acceptance.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.phasewalk.rig.Api;

/**
 * Gives each test a fresh browser profile. A test fails if its page logs an error, breaks its content security policy
 * or calls any host but loopback. What the page last showed is left in {@code target/console}.
 */
@Tag("slow")
@ExtendWith(BrowserTestBase.SharedEnvironment.class)
abstract class BrowserTestBase {
    private static final double TIMEOUT_MILLIS = 60_000;

    static ConsoleEnvironment environment;
    static Api api;

    Page page;

    private final List<String> errors = new ArrayList<>();
    private final List<String> expectedErrors = new ArrayList<>();

    static final class SharedEnvironment extends TypeBasedParameterResolver<ConsoleEnvironment>
            implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            if (ConsoleEnvironment.chromium().isPresent()
                    || "required".equals(System.getProperty("phasewalk.browser"))) {
                return ConditionEvaluationResult.enabled("a browser is present or required");
            }
            // Maven counts skipped tests, and does not print why.
            System.err.println("Skipped: " + ConsoleEnvironment.NO_BROWSER);
            return ConditionEvaluationResult.disabled(ConsoleEnvironment.NO_BROWSER);
        }

        @Override
        public ConsoleEnvironment resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(
                            ConsoleEnvironment.class, key -> new ConsoleEnvironment(), ConsoleEnvironment.class);
        }
    }

    @BeforeAll
    static void useSharedEnvironment(ConsoleEnvironment shared) {
        environment = shared;
        api = shared.api;
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
    }

    @BeforeEach
    void openATab() {
        BrowserContext profile = environment.browser.newContext(
                new Browser.NewContextOptions().setViewportSize(1280, 900).setTimezoneId("UTC"));
        profile.setDefaultTimeout(TIMEOUT_MILLIS);
        page = profile.newPage();
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(blob:)?http://127\\.0\\.0\\.1:\\d+/.*")) {
                errors.add("a request to " + request.url());
            }
        });
    }

    @AfterEach
    void nothingWentWrongInTheTab(TestInfo test) {
        String name = test.getTestMethod().orElseThrow().getName();
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/console", name + ".png")));
        page.context().close();
        assertThat(errors)
                .filteredOn(error -> expectedErrors.stream().noneMatch(error::contains))
                .isEmpty();
    }

    /** Chromium logs every refused or broken call as an error. */
    void expectFailedCalls(String cause) {
        expectedErrors.add(cause);
    }

    /** Opens an address of the console, or the page of a campaign given by its path in the API. */
    void open(String address) {
        page.navigate(api.server() + "/#" + address.replaceFirst("^/v1", ""));
    }

    /** Runs a request to its end, and gives the campaign's path. */
    static String completed(String request) {
        String campaign = api.submit(request);
        api.awaitResult(campaign);
        return campaign;
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator chart(String label) {
        return labelled(label + ". Arrow keys read its points.");
    }

    /** The value that a description list gives for a label. */
    Locator fact(String label) {
        return page.locator("dt:text-is('" + label + "') + dd");
    }

    Locator rows(String table) {
        return named(AriaRole.TABLE, table).locator("tbody tr");
    }

    byte[] download(String button) throws IOException {
        return Files.readAllBytes(
                page.waitForDownload(() -> button(button).click()).path());
    }
}
