package org.phasewalk.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.api.HttpStatusException;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.input.InputFile;
import org.phasewalk.cli.input.LocalRequestParser;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.stochastic.planning.PlanSummary;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The request file and {@code --backend}. The file's bytes go to the server unchanged, unless it names other files. */
final class RequestOptions {
    private static final Duration DEVICE_LIST_WAIT = Duration.ofSeconds(20);

    @Parameters(paramLabel = "FILE", description = "The request, in YAML or JSON; - for standard input.")
    Path file;

    @Option(
            names = "--backend",
            paramLabel = "B",
            order = 1,
            description = "Replaces the request's backend or backends: ideal, sim:DEVICE or ibm:DEVICE.")
    @Nullable
    String backend;

    /**
     * Reads the file. If a stack would have to start first, validates it here, so that a mistake is reported at once.
     */
    InputFile read(Invocation invocation) {
        InputFile request = LocalRequestParser.withFiles(
                InputFile.read(file, invocation.terminal().input()), invocation.terminal()::warn);
        if (invocation.wouldStartStack()) {
            LocalRequestParser.check(request, backend);
        }
        return request;
    }

    ApiRequest to(String route) {
        return ApiRequest.to(route).with("backend", backend);
    }

    /** A stack that has only just started may not have heard of IBM's allowance yet, so it is given the time. */
    ParsedResponse<PlanSummary> plan(InputFile request, Invocation invocation) {
        ParsedResponse<PlanSummary> plan = planOnceDeviceIsKnown(request, invocation);
        boolean mayBeEarly = plan.value().backend().startsWith("ibm:")
                && invocation.stackStart().isAfter(Instant.MIN);
        return mayBeEarly && new ProviderWatcher(invocation).await().isPresent()
                ? planOnceDeviceIsKnown(request, invocation)
                : plan;
    }

    private ParsedResponse<PlanSummary> planOnceDeviceIsKnown(InputFile request, Invocation invocation) {
        long deadline = 0;
        while (true) {
            try {
                return invocation.api().document(to("plans").post(request.bytes()), PlanSummary.class);
            } catch (HttpStatusException httpError) {
                // A stack that has only just started may not have heard of IBM's devices yet.
                boolean early = httpError.field().startsWith("backend")
                        && invocation.isStackTemporary()
                        && !invocation.lacksIbmWorker();
                if (early && deadline == 0) {
                    deadline = System.nanoTime() + DEVICE_LIST_WAIT.toNanos();
                    invocation.terminal().note("Waiting for IBM's list of devices.");
                }
                if (!early || System.nanoTime() > deadline) {
                    throw httpError;
                }
                LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
            }
        }
    }
}
