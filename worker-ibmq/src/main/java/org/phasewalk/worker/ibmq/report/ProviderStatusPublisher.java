package org.phasewalk.worker.ibmq.report;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.OutgoingRecord;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.DeviceHistoryRepository;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Tells the orchestrator whether the account works, what its plan has left, and which devices it has. */
@Singleton
class ProviderStatusPublisher {
    /** The status is two small calls, so it is read ten times as often as the calibrations, within reason. */
    private static final int PER_DEVICE_INTERVAL = 10;

    private static final Duration MIN_INTERVAL = Duration.ofSeconds(5);

    /** A status holds for this many intervals, and at least for the time that a worker takes to restart. */
    private static final int INTERVALS_VALID = 5;

    private static final Duration MIN_VALIDITY = Duration.ofMinutes(1);

    private final IbmDeviceClient devices;
    private final IbmJobClient jobs;
    private final DeviceHistoryRepository history;
    private final RecordPublisher publisher;
    private final Duration interval;
    private final Duration intervalAfterProblem;

    ProviderStatusPublisher(
            IbmDeviceClient devices,
            IbmJobClient jobs,
            DeviceHistoryRepository history,
            RecordPublisher publisher,
            IbmSettings settings) {
        this.devices = devices;
        this.jobs = jobs;
        this.history = history;
        this.publisher = publisher;
        Duration ofDevices = settings.deviceInterval();
        interval = Collections.max(
                List.of(ofDevices.dividedBy(PER_DEVICE_INTERVAL), Collections.min(List.of(ofDevices, MIN_INTERVAL))));
        intervalAfterProblem = Collections.min(List.of(interval, settings.retryDelay()));
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start("provider status", () -> {
            ProviderStatus status = read();
            publisher.publish(OutgoingRecord.of(Topics.PROVIDERS, status));
            return loops.isRunningAfter(status.problem() == null ? interval : intervalAfterProblem);
        });
    }

    private ProviderStatus read() {
        Instant now = Instant.now();
        Instant validUntil = now.plus(Collections.max(List.of(MIN_VALIDITY, interval.multipliedBy(INTERVALS_VALID))));
        try {
            List<ProviderStatus.Reachable> reachable = devices.all().entrySet().stream()
                    .map(device -> new ProviderStatus.Reachable(
                            device.getKey(),
                            device.getValue().outage(),
                            device.getValue().queueLength(),
                            history.extraSecondsPerShot(device.getKey())))
                    .toList();
            double left = jobs.secondsLeft();
            return new ProviderStatus(now, validUntil, null, Double.isInfinite(left) ? null : left, reachable);
        } catch (ProviderException e) {
            ProviderStatus.Step step = e.isInKeyExchange() ? ProviderStatus.Step.KEY : ProviderStatus.Step.INSTANCE;
            return new ProviderStatus(
                    now,
                    validUntil,
                    new ProviderStatus.Problem(e.isClientError() ? step : ProviderStatus.Step.CONNECTION, e.reason()),
                    null,
                    List.of());
        }
    }
}
