package org.phasewalk.cli.view;

import java.util.List;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.DeviceResponse;

/** Lists of backends, devices and calibrations. */
public final class DeviceTables {
    private static final int SHORT_ID_LENGTH = 12;

    private DeviceTables() {}

    public static Table<BackendResponse> backends(List<BackendResponse> backends) {
        return Table.of(backends)
                .column("backend", backend -> TableCell.of(backend.name()))
                .column("qubits", backend -> TableCell.count(backend.qubits()))
                .column("calibrated", backend -> TableCell.time(backend.calibratedAt()))
                .column("runs on", backend -> TableCell.of(runsOn(backend)));
    }

    public static Table<DeviceResponse> devices(List<DeviceResponse> devices) {
        return Table.of(devices)
                .column("device", device -> TableCell.of(device.name()))
                .column("qubits", device -> TableCell.count(device.qubits()))
                .column("two-qubit gate", device -> TableCell.of(device.twoQubitGate()))
                .column("calibrations", device -> TableCell.count(device.calibrations()))
                .column("latest", device -> TableCell.time(device.calibratedAt()))
                .column("synthetic", device -> TableCell.of(device.synthetic() ? "yes" : "no"));
    }

    public static Table<CalibrationEntry> calibrations(List<CalibrationEntry> calibrations) {
        return Table.of(calibrations)
                .column("calibration", each -> TableCell.shortened(each.id(), shorten(each.id())))
                .column("calibrated", each -> TableCell.time(each.calibratedAt()))
                .column("recorded", each -> TableCell.time(each.recordedAt()));
    }

    /** The start of a calibration's id, which is a digest. */
    public static String shorten(String calibration) {
        return calibration.substring(0, Math.min(SHORT_ID_LENGTH, calibration.length()));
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
