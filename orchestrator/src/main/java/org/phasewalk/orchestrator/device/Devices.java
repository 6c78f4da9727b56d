package org.phasewalk.orchestrator.device;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.stochastic.request.Backend;

/** The devices that have a calibration, and the backends that a request may name. */
@Singleton
public class Devices {
    /** A device as its latest calibration describes it. */
    public record Device(
            String name, int qubits, String twoQubitGate, boolean synthetic, int calibrations, Instant calibratedAt) {}

    /** A value for a request's {@code backend}. */
    public record Offer(
            String name,
            String kind,
            @Nullable String device,
            @Nullable Integer qubits,
            boolean synthetic,
            @Nullable Instant calibratedAt) {
        static Offer of(String kind, Device device) {
            return new Offer(
                    kind + ":" + device.name(),
                    kind,
                    device.name(),
                    device.qubits(),
                    device.synthetic(),
                    device.calibratedAt());
        }
    }

    private final Sql sql;
    private final Calibrations calibrations;
    private final Set<String> shipped = ConcurrentHashMap.newKeySet();

    Devices(Sql sql, Calibrations calibrations) {
        this.sql = sql;
        this.calibrations = calibrations;
    }

    /** Before the Kafka consumers start, so that a start that fails here has taken no record. */
    void addShippedDevices(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE - 1) StartupEvent startup) {
        QuarkusTransaction.requiringNew()
                .run(() -> SyntheticDevices.all()
                        .forEach(snapshot ->
                                shipped.add(calibrations.record(snapshot).device())));
    }

    public List<Device> all() {
        return sql.list(
                """
                select distinct on (device) device, qubits, two_qubit_gate, synthetic, calibrated_at,
                    count(*) over (partition by device) as calibrations
                from calibration order by device, calibrated_at desc, recorded_at desc, id desc""",
                row -> new Device(
                        row.text("device"),
                        row.integer("qubits"),
                        row.text("two_qubit_gate"),
                        row.flag("synthetic"),
                        row.integer("calibrations"),
                        row.instant("calibrated_at")));
    }

    public List<Offer> backends() {
        List<Device> devices = all();
        List<Offer> offers = new ArrayList<>(List.of(new Offer("ideal", "ideal", null, null, false, null)));
        devices.forEach(device -> offers.add(Offer.of("sim", device)));
        devices.stream()
                .filter(device -> !shipped.contains(device.name()))
                .forEach(device -> offers.add(Offer.of("ibm", device)));
        return offers;
    }

    /** The calibration to plan for; null on the ideal simulator. */
    public @Nullable Calibration calibrationFor(Backend backend) {
        String device = backend.device();
        if (device == null) {
            return null;
        }
        if (backend.kind() == Backend.Kind.IBM && shipped.contains(device)) {
            throw Refusal.badInput("backend", device + " is synthetic and has no hardware; use sim:" + device);
        }
        return calibrations.get(calibrations.latest(device).orElseThrow(() -> unknown(device)));
    }

    private Refusal unknown(String device) {
        String known = all().stream().map(Device::name).collect(Collectors.joining(", "));
        return Refusal.badInput(
                "backend",
                "unknown device '" + device + "'. The devices are " + known + ". IBM's appear once the IBM worker runs"
                        + " with a valid key, and `phasewalk devices add` reads others from files");
    }
}
