package org.phasewalk.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.api.Call;
import org.phasewalk.cli.api.Refusal;
import org.phasewalk.cli.input.InputFile;
import org.phasewalk.cli.input.RequestCheck;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.stochastic.planning.PlanSummary;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A request file, which goes to the server as it was saved. */
final class RequestOptions {
    private static final Duration FIRST_DEVICE_POLL = Duration.ofSeconds(20);

    @Parameters(paramLabel = "FILE", description = "The request, in YAML or JSON; - for standard input.")
    Path file;

    @Option(
            names = "--backend",
            paramLabel = "B",
            order = 1,
            description = "Replaces the request's backend: ideal, sim:DEVICE or ibm:DEVICE.")
    @Nullable
    String backend;

    /** A mistake in it is reported without the wait for a stack. */
    InputFile read(Invocation invocation) {
        InputFile request = InputFile.read(file, invocation.terminal().input());
        if (invocation.wouldStartStack()) {
            RequestCheck.check(request, backend);
        }
        return request;
    }

    Call to(String route) {
        return Call.to(route).with("backend", backend);
    }

    Answer<PlanSummary> plan(InputFile request, Invocation invocation) {
        long deadline = 0;
        while (true) {
            try {
                return invocation.api().document(to("plans").post(request.bytes()), PlanSummary.class);
            } catch (Refusal refusal) {
                // A stack that has only just started may not have heard of IBM's devices yet.
                boolean early = refusal.field().equals("backend")
                        && invocation.isStackTemporary()
                        && !invocation.lacksHardwareWorker();
                if (early && deadline == 0) {
                    deadline = System.nanoTime() + FIRST_DEVICE_POLL.toNanos();
                    invocation.terminal().note("Waiting for IBM's list of devices.");
                }
                if (!early || System.nanoTime() > deadline) {
                    throw refusal;
                }
                LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
            }
        }
    }
}
