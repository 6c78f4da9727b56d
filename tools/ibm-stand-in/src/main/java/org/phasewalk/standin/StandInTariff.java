package org.phasewalk.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * What the stand-in charges. It reads the snapshot itself and shares no code with the client's estimate: two seconds a job, and for
 * each shot the repetition delay, the circuit and the initialisation, rounded up to whole seconds.
 */
final class StandInTariff {
    static final double SECONDS_PER_JOB = 2;

    private static final double INITIALISATION = 8e-6;
    private static final double DEFAULT_REPETITION_MICROSECONDS = 250;
    private static final double DEFAULT_READOUT = 2e-6;
    private static final Map<String, Double> UNITS = Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "ns", 1e-9);

    private final Map<String, Double> lengths = new HashMap<>();
    private final JsonNode qubits;
    private final double sample;
    private final double betweenShots;

    /** @param unlisted the seconds that each shot takes beyond anything that the device reports */
    StandInTariff(Snapshot snapshot, double unlisted) {
        qubits = snapshot.properties().path("qubits");
        sample = snapshot.configuration().path("dt").asDouble(4) * 1e-9;
        betweenShots = INITIALISATION
                + unlisted
                + snapshot.configuration().path("default_rep_delay").asDouble(DEFAULT_REPETITION_MICROSECONDS) * 1e-6;
        for (JsonNode gate : snapshot.properties().path("gates")) {
            List<Integer> on =
                    gate.path("qubits").valueStream().map(JsonNode::asInt).toList();
            lengths.put(gate.path("gate").asText() + on, seconds(gate.path("parameters"), "gate_length", 0));
        }
    }

    static double bill(double secondsOfShots) {
        return Math.ceil(SECONDS_PER_JOB + secondsOfShots);
    }

    double secondsPerShot(ParametrisedCircuit circuit) {
        Map<Integer, Double> freeAt = new HashMap<>();
        for (Operation operation : circuit.operations()) {
            double start = operation.qubits().stream()
                    .mapToDouble(qubit -> freeAt.getOrDefault(qubit, 0.0))
                    .max()
                    .orElse(0);
            double end = start
                    + operation.duration() * sample
                    + lengths.getOrDefault(operation.gate().label() + operation.qubits(), 0.0);
            operation.qubits().forEach(qubit -> freeAt.put(qubit, end));
        }
        return betweenShots
                + freeAt.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(0)
                + circuit.measured().stream()
                        .mapToDouble(qubit -> seconds(qubits.path(qubit), "readout_length", DEFAULT_READOUT))
                        .max()
                        .orElse(0);
    }

    private static double seconds(JsonNode entries, String name, double otherwise) {
        return entries.valueStream()
                .filter(entry -> entry.path("name").asText().equals(name))
                .mapToDouble(entry -> entry.path("value").asDouble()
                        * UNITS.getOrDefault(entry.path("unit").asText(), 1e-9))
                .findFirst()
                .orElse(otherwise);
    }
}
