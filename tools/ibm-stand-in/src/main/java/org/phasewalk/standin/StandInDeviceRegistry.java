package org.phasewalk.standin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;

/** The stand-in's devices. At first they are a copy of each synthetic device, and one mock device. */
final class StandInDeviceRegistry {
    private final Map<String, StandInDevice> devices = new ConcurrentSkipListMap<>();
    private final long seed;

    StandInDeviceRegistry(long seed) {
        this.seed = seed;
        SyntheticDevices.all().forEach(this::addCopy);
        add("mock_standin", SyntheticDevices.all().get(0));
    }

    /** Adds a copy of a device as {@code standin_NAME}, so that a rehearsal cannot add calibrations to the original. */
    void addCopy(Snapshot model) {
        add("standin_" + CalibrationReader.read(model).device().name(), model);
    }

    StandInDevice add(String name, Snapshot model) {
        StandInDevice device = new StandInDevice(name, model, seed);
        devices.put(name, device);
        return device;
    }

    Optional<StandInDevice> find(String name) {
        return Optional.ofNullable(devices.get(name));
    }

    StandInDevice get(String name) {
        return find(name).orElseThrow(() -> new StandInException(404, 1007, "The backend " + name + " was not found."));
    }

    void remove(String name) {
        devices.remove(get(name).name());
    }

    List<StandInDevice> all() {
        return List.copyOf(devices.values());
    }
}
