package org.phasewalk.cli.command;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.api.HttpStatusException;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.schema.rest.ProviderResponse;

/** Waits for what the IBM worker finds, which takes some seconds after a stack has started. */
record ProviderWatcher(Invocation invocation) {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(500);

    /** The worker's word on the account; empty if no worker gives one in time. */
    Optional<ProviderResponse> await() {
        return poll(this::current);
    }

    /** Whether a backend comes to be offered, for which its calibration has to have arrived. */
    boolean awaitOffer(String backend) {
        return poll(() -> invocation.api().backends().value().stream()
                        .filter(offer -> offer.name().equals(backend))
                        .findFirst())
                .isPresent();
    }

    /** A stack that has just started may hold the word of an earlier worker, which had another key. */
    private Optional<ProviderResponse> current() {
        try {
            ProviderResponse provider = invocation
                    .api()
                    .document(ApiRequest.to("provider"), ProviderResponse.class)
                    .value();
            return Optional.of(provider)
                    .filter(found -> found.current() && found.reportedAt().isAfter(invocation.stackStart()));
        } catch (HttpStatusException refusal) {
            if (!refusal.isNotFound()) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private <T> Optional<T> poll(Supplier<Optional<T>> look) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Optional<T> found = look.get();
        while (found.isEmpty() && !invocation.lacksIbmWorker() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(PAUSE.toNanos());
            found = look.get();
        }
        return found;
    }
}
