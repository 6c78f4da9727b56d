package org.phasewalk.circuit.noise;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.circuit.gate.Gate;

/** The figures of a device's qubits and gates. Whatever has no figures is noiseless. */
public final class DeviceNoise {
    public static final DeviceNoise NONE = new DeviceNoise(List.of(), List.of());

    private record Site(Gate gate, List<Integer> qubits) {}

    private final Map<Integer, QubitFigures> qubits = new LinkedHashMap<>();
    private final Map<Site, GateFigures> gates = new LinkedHashMap<>();

    private final TimingFigures timing;

    public DeviceNoise(Collection<QubitFigures> qubits, Collection<GateFigures> gates) {
        this(qubits, gates, TimingFigures.DEFAULT);
    }

    public DeviceNoise(Collection<QubitFigures> qubits, Collection<GateFigures> gates, TimingFigures timing) {
        this.timing = timing;
        qubits.forEach(figures -> this.qubits.put(figures.qubit(), figures));
        gates.forEach(figures -> this.gates.put(new Site(figures.gate(), figures.qubits()), figures));
    }

    public Optional<QubitFigures> qubit(int qubit) {
        return Optional.ofNullable(qubits.get(qubit));
    }

    public Optional<GateFigures> gate(Gate gate, List<Integer> on) {
        return Optional.ofNullable(gates.get(new Site(gate, on)));
    }

    public List<QubitFigures> qubits() {
        return List.copyOf(qubits.values());
    }

    public List<GateFigures> gates() {
        return List.copyOf(gates.values());
    }

    public TimingFigures timing() {
        return timing;
    }

    /** The figures of these qubits, and of the gates that act on them alone. */
    public DeviceNoise restrictedTo(Set<Integer> used) {
        return new DeviceNoise(
                qubits().stream()
                        .filter(figures -> used.contains(figures.qubit()))
                        .toList(),
                gates().stream()
                        .filter(figures -> used.containsAll(figures.qubits()))
                        .toList(),
                timing.restrictedTo(used));
    }
}
