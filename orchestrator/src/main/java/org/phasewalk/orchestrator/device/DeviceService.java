package org.phasewalk.orchestrator.device;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.DeviceResponse;
import org.phasewalk.stochastic.request.Backend;

/** Knows which backends a request may name, and the calibration that each is planned for. */
@Singleton
public class DeviceService {
    private final CalibrationRepository calibrations;
    private final ProviderStatusRepository statuses;

    /** The synthetic devices that come with Phasewalk. They exist on no hardware. */
    private final Set<String> shipped = ConcurrentHashMap.newKeySet();

    DeviceService(CalibrationRepository calibrations, ProviderStatusRepository statuses) {
        this.statuses = statuses;
        this.calibrations = calibrations;
    }

    /** This runs before the Kafka consumers start, so that a start that fails here has taken no record. */
    void addShippedDevices(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE - 1) StartupEvent startup) {
        QuarkusTransaction.requiringNew()
                .run(() -> SyntheticDevices.all()
                        .forEach(snapshot ->
                                shipped.add(calibrations.record(snapshot).device())));
    }

    /** The ideal simulator, then each other kind of backend with every device that it can run. For hardware, a worker has to reach the device. */
    public List<BackendResponse> backends() {
        List<DeviceResponse> devices = calibrations.devices();
        Set<String> reached = statuses.current().stream()
                .flatMap(status -> status.devices().stream())
                .map(ProviderStatus.Reachable::name)
                .collect(Collectors.toSet());
        List<BackendResponse> backends = new ArrayList<>();
        for (Backend.Kind kind : Backend.Kind.values()) {
            String label = kind.name().toLowerCase(Locale.ROOT);
            if (!kind.isNoisy()) {
                backends.add(new BackendResponse(label, label, kind.isPaid(), null, null, false, null));
                continue;
            }
            devices.stream()
                    .filter(device ->
                            canRun(kind, device.name()) && (!kind.isHardware() || reached.contains(device.name())))
                    .map(device -> new BackendResponse(
                            label + ":" + device.name(),
                            label,
                            kind.isPaid(),
                            device.name(),
                            device.qubits(),
                            device.synthetic(),
                            device.calibratedAt()))
                    .forEach(backends::add);
        }
        return backends;
    }

    /**
     * The calibration to plan for; null on the ideal simulator.
     *
     * @param field where the request names the backend
     */
    public @Nullable Calibration calibrationFor(Backend backend, String field) {
        String device = backend.device();
        if (device == null) {
            return null;
        }
        if (!canRun(backend.kind(), device)) {
            throw ApiException.badInput(field, device + " is synthetic and has no hardware; use sim:" + device);
        }
        return calibrations.get(calibrations.latest(device).orElseThrow(() -> unknown(device, field)));
    }

    private boolean canRun(Backend.Kind kind, String device) {
        return !WorkerPool.of(kind).isHardware() || !shipped.contains(device);
    }

    private ApiException unknown(String device, String field) {
        String known = calibrations.devices().stream().map(DeviceResponse::name).collect(Collectors.joining(", "));
        return ApiException.badInput(
                field,
                "unknown device '" + device + "'. The devices are " + known + ". IBM's appear once the IBM worker runs"
                        + " with a valid key, and `phasewalk devices add` reads others from files");
    }
}
