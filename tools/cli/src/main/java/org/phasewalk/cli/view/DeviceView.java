package org.phasewalk.cli.view;

import java.util.List;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.DeviceResponse;

/** Lists of backends, devices and calibrations. */
public final class DeviceView {
    private static final int SHORT_ID = 12;

    private DeviceView() {}

    public static Table<BackendResponse> backends(List<BackendResponse> backends) {
        return Table.of(backends)
                .column("backend", backend -> Cell.of(backend.name()))
                .column("qubits", backend -> Cell.count(backend.qubits()))
                .column("calibrated", backend -> Cell.time(backend.calibratedAt()))
                .column("runs on", backend -> Cell.of(runsOn(backend)));
    }

    public static Table<DeviceResponse> devices(List<DeviceResponse> devices) {
        return Table.of(devices)
                .column("device", device -> Cell.of(device.name()))
                .column("qubits", device -> Cell.count(device.qubits()))
                .column("two-qubit gate", device -> Cell.of(device.twoQubitGate()))
                .column("calibrations", device -> Cell.count(device.calibrations()))
                .column("latest", device -> Cell.time(device.calibratedAt()))
                .column("synthetic", device -> Cell.of(device.synthetic() ? "yes" : "no"));
    }

    public static Table<CalibrationEntry> calibrations(List<CalibrationEntry> calibrations) {
        return Table.of(calibrations)
                .column("calibration", each -> Cell.shortened(each.id(), shorten(each.id())))
                .column("calibrated", each -> Cell.time(each.calibratedAt()))
                .column("recorded", each -> Cell.time(each.recordedAt()));
    }

    /** The start of a calibration's id, which is a digest. */
    public static String shorten(String calibration) {
        return calibration.substring(0, Math.min(SHORT_ID, calibration.length()));
    }

    private static String runsOn(BackendResponse backend) {
        return switch (backend.kind()) {
            case "ideal" -> "the simulator, without noise";
            case "sim" ->
                backend.synthetic() ? "the simulator, with synthetic noise" : "the simulator, with the device's noise";
            default -> "hardware";
        };
    }
}
