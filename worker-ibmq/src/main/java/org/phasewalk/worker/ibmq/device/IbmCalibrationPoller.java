package org.phasewalk.worker.ibmq.device;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerCalibrationRepository;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Looks at every device of the instance from time to time, so that their history grows between campaigns. */
@Singleton
class IbmCalibrationPoller {
    private final IbmDeviceClient client;
    private final IbmCalibrationService devices;
    private final LedgerCalibrationRepository calibrations;
    private final IbmSettings settings;
    private Instant nextPoll = Instant.MIN;
    private Set<String> lastProblems = Set.of();

    IbmCalibrationPoller(
            IbmDeviceClient client,
            IbmCalibrationService devices,
            LedgerCalibrationRepository calibrations,
            IbmSettings settings) {
        this.client = client;
        this.devices = devices;
        this.calibrations = calibrations;
        this.settings = settings;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start("devices", () -> {
            if (Instant.now().isAfter(nextPoll)) {
                poll();
            }
            return false;
        });
    }

    private void poll() {
        Duration sooner = Collections.min(List.of(settings.deviceInterval(), settings.retryDelay()));
        nextPoll = Instant.now().plus(sooner);
        Set<String> problems = new HashSet<>();
        try {
            for (String device : client.all().keySet()) {
                try {
                    devices.current(device);
                } catch (ProviderException | InvalidDeviceException e) {
                    problems.add("The calibration of " + device + " cannot be read: " + e.getMessage());
                }
            }
            calibrations.prune();
            nextPoll = Instant.now().plus(settings.deviceInterval());
        } catch (ProviderException e) {
            problems.add("The devices cannot be listed: " + e.reason());
        }
        problems.stream().filter(problem -> !lastProblems.contains(problem)).forEach(problem -> Log.warn(problem));
        lastProblems = problems;
    }
}
