package org.phasewalk.worker.ibmq.device;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.worker.ibmq.ledger.LedgerCalibrationRepository;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;

/** Fetches calibrations. Each one that it sees goes into the ledger, and from there to Kafka. */
@Singleton
public class IbmCalibrationService {
    /** The most calibrations that are fetched afterwards when a device was recalibrated several times between polls. */
    private static final int MAX_MISSED = 48;

    private final IbmDeviceClient client;
    private final LedgerCalibrationRepository calibrations;
    private final Map<String, Calibration> latest = new ConcurrentHashMap<>();

    IbmCalibrationService(IbmDeviceClient client, LedgerCalibrationRepository calibrations) {
        this.client = client;
        this.calibrations = calibrations;
    }

    /** Asks IBM for the calibration now in force. */
    public Calibration current(String device) {
        Calibration calibration = fetch(device, null);
        latest.put(device, calibration);
        return calibration;
    }

    /** The calibration that this worker fetched last. IBM is asked only if there is none. */
    public Calibration recent(String device) {
        Calibration calibration = latest.get(device);
        return calibration == null ? current(device) : calibration;
    }

    /**
     * The id of the calibration that was in force at a time. If IBM denies having one that can be read, the latest
     * one seen before that time is used, or else {@code otherwise}, so that counts can always be stored.
     */
    public String inForceAt(String device, Instant time, String otherwise) {
        try {
            return fetch(device, time).id();
        } catch (ProviderException | InvalidDeviceException e) {
            if (e instanceof ProviderException failure && !failure.isDenial()) {
                throw failure;
            }
            Log.warnf(
                    "IBM gives no calibration of %s for %s, so the last one seen is used: %s",
                    device, time, e.getMessage());
            return calibrations.before(device, time).orElse(otherwise);
        }
    }

    private Calibration fetch(String device, @Nullable Instant before) {
        Snapshot snapshot = client.snapshot(device, before);
        Calibration calibration = CalibrationReader.read(snapshot);
        if (calibrations.record(calibration, snapshot)) {
            Log.infof("%s has a calibration of %s: %s", device, calibration.calibratedAt(), calibration.id());
            fillGapBefore(device, calibration.calibratedAt());
        }
        return calibration;
    }

    /** Walks back to the last calibration that is known, so that none is missed between two polls. */
    private void fillGapBefore(String device, Instant calibratedAt) {
        try {
            Instant time = calibratedAt;
            for (int missed = 0;
                    missed < MAX_MISSED && calibrations.before(device, time).isPresent();
                    missed++) {
                Snapshot snapshot = client.snapshot(device, time);
                Calibration earlier = CalibrationReader.read(snapshot);
                if (!earlier.calibratedAt().isBefore(time) || !calibrations.record(earlier, snapshot)) {
                    return;
                }
                time = earlier.calibratedAt();
            }
        } catch (ProviderException | InvalidDeviceException e) {
            Log.warnf("The history of %s may have a gap before %s: %s", device, calibratedAt, e.getMessage());
        }
    }
}
