package org.phasewalk.orchestrator.console;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Device;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** A device's qubits and the pairs among them, with one calibration's figures. A missing figure is null. */
record CouplingMap(String calibration, Instant calibratedAt, List<Qubit> qubits, List<Pair> pairs) {
    /** T1 and T2 are in seconds; the gate error is that of SX. */
    record Qubit(
            int qubit,
            @Nullable Double t1,
            @Nullable Double t2,
            @Nullable Double readoutError,
            @Nullable Double gateError,
            boolean dead) {}

    /** Coupled qubits, the lower first, with the better of the gate's directions. */
    record Pair(List<Integer> qubits, @Nullable Double error, boolean dead) {
        Pair orBetter(Pair other) {
            return other.error != null && (error == null || other.error < error) ? other : this;
        }
    }

    static CouplingMap of(Calibration calibration) {
        Device device = calibration.device();
        return new CouplingMap(
                calibration.id(),
                calibration.calibratedAt(),
                IntStream.range(0, device.qubits())
                        .mapToObj(qubit -> qubit(calibration, qubit))
                        .toList(),
                List.copyOf(device.coupling().stream()
                        .map(qubits -> pair(calibration, qubits))
                        .collect(toMap(Pair::qubits, pair -> pair, Pair::orBetter, LinkedHashMap::new))
                        .values()));
    }

    private static Qubit qubit(Calibration calibration, int qubit) {
        Optional<QubitFigures> figures = calibration.noise().qubit(qubit);
        return new Qubit(
                qubit,
                figures.map(QubitFigures::t1).orElse(null),
                figures.map(QubitFigures::t2).orElse(null),
                figures.map(QubitFigures::readoutError).orElse(null),
                error(calibration, Gate.SX, List.of(qubit)),
                calibration.isDead(qubit));
    }

    private static Pair pair(Calibration calibration, List<Integer> qubits) {
        Gate gate = calibration.device().twoQubitGate();
        return new Pair(
                qubits.stream().sorted().toList(), error(calibration, gate, qubits), calibration.isDead(gate, qubits));
    }

    private static @Nullable Double error(Calibration calibration, Gate gate, List<Integer> qubits) {
        return calibration.noise().gate(gate, qubits).map(GateFigures::error).orElse(null);
    }
}
