package org.phasewalk.simulator;

import java.util.Locale;
import java.util.Optional;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.statevector.TrajectoryEngine;
import org.phasewalk.simulator.wiring.RealisticTranslator;
import org.phasewalk.simulator.wiring.WiredCircuit;
import org.phasewalk.simulator.wiring.WiredCircuitTranslator;

/**
 * Whether a worker can run a circuit, found in time linear in its gates. The limits are PHASEWALK_SIMULATOR_MEMORY and
 * PHASEWALK_SIMULATOR_MAX_SECONDS, which must be the same where campaigns are planned and where they run.
 */
public final class Capacity {
    private static final int MAX_MEASURED_QUBITS = 20;
    /** The bytes of the largest Java array of doubles whose length is a power of two. */
    private static final double MAX_STATE_BYTES = 8.0 * (1 << 30);

    /** The realistic model keeps up to four noisy copies of a circuit, which take about 500 bytes for each of its operations. */
    private static final int MAX_REALISTIC_OPERATIONS = 200_000;

    private Capacity() {}

    /** Why a worker cannot run one execution of this circuit, with the numbers; empty if it can. */
    public static Optional<String> problem(ParametrisedCircuit circuit, DeviceNoise noise) {
        return problem(circuit, noise, TrajectoryEngine.BATCH);
    }

    /**
     * Why a worker cannot run one binding of this circuit with this many shots; empty if it can. The number of shots
     * matters only to {@link Engine#TRAJECTORIES}.
     */
    public static Optional<String> problem(ParametrisedCircuit circuit, DeviceNoise noise, long shots) {
        return problem(circuit, EngineCandidate.best(WiredCircuitTranslator.of(circuit, noise)), shots);
    }

    /** As {@link #problem(ParametrisedCircuit, DeviceNoise, long)}, under the realistic noise model. */
    public static Optional<String> realisticProblem(ParametrisedCircuit circuit, RealisticNoise noise, long shots) {
        return lengthProblem(circuit).or(() -> widthProblem(circuit, noise, shots));
    }

    static Optional<String> lengthProblem(ParametrisedCircuit circuit) {
        return circuit.operations().size() <= MAX_REALISTIC_OPERATIONS
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the circuit has %,d gates and delays, and the realistic noise model takes at most %,d",
                        circuit.operations().size(),
                        MAX_REALISTIC_OPERATIONS));
    }

    private static Optional<String> widthProblem(ParametrisedCircuit circuit, RealisticNoise noise, long shots) {
        WiredCircuit member = RealisticTranslator.of(circuit, noise.hiddenFor(circuit))
                .get(0)
                .circuit()
                .get();
        return problem(circuit, EngineCandidate.best(member), shots);
    }

    /** The bytes that a worker has for the states of the circuits that it runs. */
    public static long memory() {
        return EngineSettings.memory();
    }

    static Optional<String> problem(ParametrisedCircuit circuit, EngineCandidate candidate, long shots) {
        EngineCost cost = candidate.cost();
        boolean sampled = candidate.engine() == Engine.TRAJECTORIES;
        double seconds = sampled ? cost.seconds() * shots / TrajectoryEngine.BATCH : cost.seconds();
        if (circuit.measured().size() > MAX_MEASURED_QUBITS) {
            return Optional.of("the circuit measures " + circuit.measured().size()
                    + " qubits, and the simulator measures at most " + MAX_MEASURED_QUBITS);
        }
        if (cost.bytes() > MAX_STATE_BYTES) {
            return Optional.of(needsMemory(candidate) + ", and no worker can hold more than " + size(MAX_STATE_BYTES));
        }
        if (cost.bytes() > EngineSettings.memory()) {
            return Optional.of(needsMemory(candidate) + ", and a worker has " + size((double) EngineSettings.memory())
                    + " (" + EngineSettings.variable(EngineSettings.MEMORY) + ")");
        }
        if (seconds > EngineSettings.seconds()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the circuit keeps %d qubits live through %,d gates, which would take about %,.0f seconds %s, and a"
                            + " worker allows %,d (%s)",
                    cost.qubits(),
                    circuit.operations().size(),
                    seconds,
                    sampled ? String.format(Locale.ROOT, "for %,d shots", shots) : "for each circuit",
                    EngineSettings.seconds(),
                    EngineSettings.variable(EngineSettings.SECONDS)));
        }
        return Optional.empty();
    }

    private static String needsMemory(EngineCandidate candidate) {
        return "the circuit keeps " + candidate.cost().qubits() + " qubits live, which takes "
                + size(candidate.cost().bytes()) + " as " + candidate.engine().description();
    }

    private static String size(double bytes) {
        if (bytes >= 0x1p50) {
            return Double.isFinite(bytes) ? "2^" + Math.getExponent(bytes) + " bytes" : "more than 2^1023 bytes";
        }
        return bytes >= 0x1p30 && (bytes % 0x1p30 == 0 || bytes >= 0x1p34)
                ? String.format(Locale.ROOT, "%,.0f GB", bytes / 0x1p30)
                : String.format(Locale.ROOT, "%,.0f MB", Math.ceil(bytes / 0x1p20));
    }
}
