package org.phasewalk.circuit.schedule.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;

/** The ZZ between a device's coupled qubits: as reported, or else what is typical of its kind of two-qubit gate. */
public final class StaticCouplings {
    /** In hertz. A tunable coupler, as CZ devices have, cancels most of the ZZ that a fixed one leaves. */
    private static final double TYPICAL_WITH_CZ = 4e3;

    private static final double TYPICAL_WITH_CROSS_RESONANCE = 60e3;

    /** The ZZ with one neighbour, in hertz and without its sign. */
    public record Coupling(int neighbour, double hertz, boolean reported) {
        public double radiansPerSecond() {
            return 2 * Math.PI * hertz;
        }
    }

    private final Map<Integer, NavigableMap<Integer, Coupling>> byQubit = new HashMap<>();

    public StaticCouplings(DeviceNoise noise) {
        for (GateFigures gate : noise.gates()) {
            if (gate.qubits().size() == 2) {
                double typical = gate.gate() == Gate.CZ ? TYPICAL_WITH_CZ : TYPICAL_WITH_CROSS_RESONANCE;
                put(gate.qubits().get(0), gate.qubits().get(1), typical, false);
            }
        }
        noise.timing().couplings().forEach(pair -> put(pair.first(), pair.second(), pair.zz(), true));
    }

    private void put(int one, int other, double hertz, boolean reported) {
        byQubit.computeIfAbsent(one, first -> new TreeMap<>()).put(other, new Coupling(other, hertz, reported));
        byQubit.computeIfAbsent(other, first -> new TreeMap<>()).put(one, new Coupling(one, hertz, reported));
    }

    /** A qubit's couplings, in the order of its neighbours. */
    public Collection<Coupling> of(int qubit) {
        return byQubit.getOrDefault(qubit, Collections.emptyNavigableMap()).values();
    }

    /** Zero for qubits that are not coupled. */
    public double radiansPerSecond(int one, int other) {
        Coupling coupling =
                byQubit.getOrDefault(one, Collections.emptyNavigableMap()).get(other);
        return coupling == null ? 0 : coupling.radiansPerSecond();
    }
}
