package org.phasewalk.circuit.device;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.TimingFigures;
import org.phasewalk.circuit.shots.ShotSplit;

/**
 * Reads a snapshot in IBM's format. Letter case and stray spaces do not matter, units are honoured, and what is not
 * needed is ignored. A value that is needed and makes no sense is refused.
 */
public final class CalibrationReader {
    private static final int MAX_QUBITS = 2000;
    private static final double DEFAULT_REPETITION_DELAY = 250e-6;
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,62}");
    private static final List<Gate> TWO_QUBIT_GATES = List.of(Gate.CZ, Gate.ECR, Gate.CX);

    private final SnapshotField configuration;
    private final SnapshotField properties;
    private final int qubits;
    private final BackendPropertiesReader figures;

    private CalibrationReader(Snapshot snapshot) {
        configuration = new SnapshotField(snapshot.configuration(), "configuration");
        properties = new SnapshotField(snapshot.properties(), "properties");
        configuration.requireStorable(0);
        properties.requireStorable(0);
        SnapshotField size = configuration.get("n_qubits");
        qubits = (size.isPresent() || !configuration.get("num_qubits").isPresent()
                        ? size
                        : configuration.get("num_qubits"))
                .wholeNumber(1, MAX_QUBITS);
        figures = new BackendPropertiesReader(properties, qubits, configuration.get("dt"));
    }

    /**
     * Reads the device and its figures.
     *
     * @throws InvalidDeviceException with the field and the cause
     */
    public static Calibration read(Snapshot snapshot) {
        CalibrationReader reader = new CalibrationReader(snapshot);
        Device device = reader.device();
        DeviceNoise noise = reader.figures.noise(device);
        TimingFigures timing = TimingReader.read(reader.configuration, reader.properties, device, noise.gates());
        return new Calibration(
                snapshot.id(),
                device,
                reader.figures.calibratedAt(),
                new DeviceNoise(noise.qubits(), noise.gates(), timing));
    }

    private Device device() {
        Set<String> basis = names(configuration.get("basis_gates").required());
        Gate twoQubitGate = twoQubitGate(basis);
        Set<Gate> gates = oneQubitGates(basis);
        gates.add(twoQubitGate);
        SnapshotField maxShots = configuration.get("max_shots");
        SnapshotField synthetic = configuration.get("synthetic");
        return new Device(
                name(),
                qubits,
                twoQubitGate,
                coupling(twoQubitGate),
                gates,
                maxShots.isPresent() ? maxShots.wholeNumber(1, Integer.MAX_VALUE) : ShotSplit.DEFAULT_LIMIT,
                repetitionDelay(),
                synthetic.isPresent() && synthetic.flag());
    }

    private String name() {
        SnapshotField configured = configuration.get("backend_name");
        SnapshotField calibrated = properties.get("backend_name");
        SnapshotField name = (configured.isPresent() || !calibrated.isPresent() ? configured : calibrated).required();
        if (!NAME.matcher(name.text()).matches()) {
            throw name.invalid(
                    "must be up to 63 letters, digits, '.', '_' and '-', starting with a letter or digit, not "
                            + name.quoted());
        }
        if (calibrated.isPresent() && !calibrated.text().equals(name.text())) {
            throw calibrated.invalid("is " + calibrated.quoted() + ", but the configuration is of " + name.quoted());
        }
        return name.text();
    }

    /** The device's two-qubit gate. If the basis has several, it is the one that is calibrated on the most pairs. */
    private Gate twoQubitGate(Set<String> basis) {
        return TWO_QUBIT_GATES.stream()
                .filter(gate -> basis.contains(gate.label()))
                .max(Comparator.comparingInt(gate -> figures.pairs(gate).size()))
                .orElseThrow(() -> configuration.get("basis_gates").invalid("must hold cx, cz or ecr"));
    }

    private Set<Gate> oneQubitGates(Set<String> basis) {
        if (!basis.containsAll(Set.of("rz", "sx")) && !basis.contains("u3") && !basis.containsAll(Set.of("u1", "u2"))) {
            throw configuration.get("basis_gates").invalid("must hold rz and sx, or u1, u2 and u3");
        }
        Set<Gate> gates = EnumSet.of(Gate.RZ, Gate.SX);
        if (basis.contains("x") || basis.contains("u3")) {
            gates.add(Gate.X);
        }
        if (basis.contains("reset")
                || names(configuration.get("supported_instructions")).contains("reset")) {
            gates.add(Gate.RESET);
        }
        return gates;
    }

    private List<List<Integer>> coupling(Gate gate) {
        SnapshotField map = configuration.get("coupling_map");
        Set<List<Integer>> calibrated = new LinkedHashSet<>(figures.pairs(gate));
        if (!map.isPresent()) {
            if (calibrated.isEmpty() && qubits > 1) {
                throw map.invalid("is missing, and the properties calibrate " + gate.label() + " on no pair");
            }
            return List.copyOf(calibrated);
        }
        Set<List<Integer>> pairs = new LinkedHashSet<>();
        for (SnapshotField item : map.items()) {
            List<Integer> pair = item.qubits(qubits);
            if (pair.size() != 2) {
                throw item.invalid("must be a pair of qubits, not " + item.quoted());
            }
            pairs.add(pair);
        }
        // Where a device mixes two-qubit gates, a pair that is calibrated only for another gate is left out.
        for (Gate other : TWO_QUBIT_GATES) {
            figures.pairs(other).stream()
                    .filter(pair -> !calibrated.contains(pair))
                    .forEach(pairs::remove);
        }
        return List.copyOf(pairs);
    }

    private double repetitionDelay() {
        SnapshotField delay = configuration.get("default_rep_delay");
        if (!delay.isPresent()) {
            return DEFAULT_REPETITION_DELAY;
        }
        if (delay.number() < 0 || delay.number() > 1e7) {
            throw delay.invalid("must be from 0 to 10000000 microseconds, not " + delay.quoted());
        }
        return delay.number() / 1e6;
    }

    private static Set<String> names(SnapshotField list) {
        Set<String> names = new TreeSet<>();
        list.items().forEach(item -> names.add(item.text()));
        return names;
    }
}
