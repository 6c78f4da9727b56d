package org.phasewalk.acceptance.console;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewalk.acceptance.FakeIbmWorker;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;

/** Headless Chromium, a simulator worker and two orchestrators on one database: one with tokens and one without. */
final class ConsoleEnvironment implements AutoCloseable {
    static final String NO_BROWSER = "the console's tests need `chromium` on the PATH";
    static final String RUN_TOKEN = "a-secret-that-may-run";
    static final String READ_TOKEN = "a-secret-that-may-read";

    private static final List<String> OFFLINE = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    final Browser browser;
    final Api api;
    final Api apiWithTokens;
    final FakeIbmWorker ibmWorker;

    private final Cluster cluster;
    private final Playwright playwright;

    ConsoleEnvironment() {
        Path chromium = chromium().orElseThrow(() -> new IllegalStateException(NO_BROWSER));
        cluster = new Cluster("console", Cluster.QUICK_START);
        var open = cluster.start("orchestrator", Map.of());
        var withTokens = cluster.start(
                "orchestrator",
                Map.of("PHASEWALK_TOKENS", "pipeline:run:" + RUN_TOKEN + ",auditor:read-only:" + READ_TOKEN));
        var worker = cluster.start("worker-sim", Map.of());
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(OFFLINE));
        api = open.join().api();
        apiWithTokens = withTokens.join().api();
        worker.join();
        ibmWorker = new FakeIbmWorker(cluster, api);
    }

    static Optional<Path> chromium() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Override
    public void close() throws IOException {
        playwright.close();
        ibmWorker.close();
        cluster.close();
    }
}
