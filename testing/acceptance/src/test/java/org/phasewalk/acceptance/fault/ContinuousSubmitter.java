package org.phasewalk.acceptance.fault;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.ApiResponse;

/** Keeps submitting requests, to whichever orchestrator answers, and remembers each campaign that got its 202. */
final class ContinuousSubmitter {
    private static final long PAUSE_NANOS = 1_000_000_000;

    /** A campaign's path, and its request. */
    record Accepted(String campaign, String request) {}

    private final List<Api> orchestrators;
    private final List<String> requests;
    private final AtomicBoolean submitting = new AtomicBoolean(true);

    ContinuousSubmitter(List<Api> orchestrators, List<String> requests) {
        this.orchestrators = orchestrators;
        this.requests = requests;
    }

    /** Runs until {@link #stop()}. A submission in doubt is repeated under its key until it is answered. */
    List<Accepted> submit() {
        List<Accepted> accepted = new ArrayList<>();
        String key = UUID.randomUUID().toString();
        boolean inDoubt = false;
        for (int call = 0; submitting.get() || inDoubt; call++) {
            String request = requests.get(accepted.size() % requests.size());
            Optional<String> campaign =
                    attempt(orchestrators.get(call % orchestrators.size()).with("Idempotency-Key", key), request);
            inDoubt = campaign.isEmpty();
            if (!inDoubt) {
                accepted.add(new Accepted(campaign.get(), request));
                key = UUID.randomUUID().toString();
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return accepted;
    }

    void stop() {
        submitting.set(false);
    }

    private static Optional<String> attempt(Api api, String request) {
        try {
            ApiResponse reply = api.post("/v1/campaigns", request);
            return reply.status() == 503
                    ? Optional.empty()
                    : Optional.of(reply.expect(202).header("Location"));
        } catch (UncheckedIOException orchestratorIsAway) {
            return Optional.empty();
        }
    }
}
