package org.phasewalk.circuit.device;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.Gate;

/**
 * The shape and median figures of a synthetic device, from which its snapshot is generated.
 *
 * @param links the coupled pairs; ECR runs in the direction given, and the other gates in both
 */
record SyntheticDeviceSpec(
        String name,
        String shape,
        int qubits,
        Gate gate,
        List<List<Integer>> links,
        Set<List<Integer>> deadLinks,
        int maxShots,
        Medians medians) {
    private static final String DATE = "2026-01-01T00:00:00Z";

    /** The medians around which each qubit's and each link's figures are drawn. */
    record Medians(
            double t1Micros,
            double t2Micros,
            double pulseError,
            double pulseNanos,
            double linkError,
            double linkNanos,
            double readoutError,
            double readoutNanos) {}

    Snapshot snapshot() {
        return new Snapshot(configuration(), properties());
    }

    private ObjectNode document() {
        return JsonNodeFactory.instance.objectNode().put("backend_name", name).put("backend_version", "1.0.0");
    }

    private ObjectNode configuration() {
        ObjectNode configuration = document()
                .put("description", "Synthetic " + shape + "; its figures are made up, not measured")
                .put("synthetic", true)
                .put("n_qubits", qubits)
                .put("max_shots", maxShots)
                .put("default_rep_delay", 250.0);
        Stream.of(gate.label(), "rz", "sx", "x").forEach(configuration.putArray("basis_gates")::add);
        Stream.of(gate.label(), "rz", "sx", "x", "measure", "reset")
                .forEach(configuration.putArray("supported_instructions")::add);
        ArrayNode coupling = configuration.putArray("coupling_map");
        links.stream().flatMap(this::directions).forEach(pair -> pair.forEach(coupling.addArray()::add));
        return configuration;
    }

    private Stream<List<Integer>> directions(List<Integer> link) {
        return gate == Gate.ECR ? Stream.of(link) : Stream.of(link, List.of(link.get(1), link.get(0)));
    }

    private ObjectNode properties() {
        SyntheticFigureSampler sampler = new SyntheticFigureSampler(name.hashCode());
        ObjectNode properties = document().put("last_update_date", DATE);
        ArrayNode perQubit = properties.putArray("qubits");
        ArrayNode gates = properties.putArray("gates");
        properties.putArray("general");
        for (int qubit = 0; qubit < qubits; qubit++) {
            addQubit(perQubit.addArray(), sampler);
            double error = sampler.logNormal(medians.pulseError(), 0.35);
            addGate(gates, Gate.RZ, List.of(qubit), 0, 0);
            addGate(gates, Gate.SX, List.of(qubit), error, medians.pulseNanos());
            addGate(gates, Gate.X, List.of(qubit), error, medians.pulseNanos());
            addEntry(parameters(gates, Gate.RESET, List.of(qubit)), "gate_length", "ns", medians.readoutNanos());
        }
        for (List<Integer> link : links) {
            double error = deadLinks.contains(link) ? 1 : sampler.logNormal(medians.linkError(), 0.35);
            directions(link).forEach(pair -> addGate(gates, gate, pair, error, medians.linkNanos()));
        }
        return properties;
    }

    private void addQubit(ArrayNode entries, SyntheticFigureSampler sampler) {
        double t1 = sampler.logNormal(medians.t1Micros(), 0.25);
        // A 1 can decay while it is read, so it is misread more often than a 0.
        double oneForZero = sampler.logNormal(0.7 * medians.readoutError(), 0.4);
        double zeroForOne = sampler.logNormal(1.3 * medians.readoutError(), 0.4);
        addEntry(entries, "T1", "us", t1);
        addEntry(entries, "T2", "us", Math.min(2 * t1, sampler.logNormal(medians.t2Micros(), 0.3)));
        addEntry(entries, "readout_error", "", (oneForZero + zeroForOne) / 2);
        addEntry(entries, "prob_meas0_prep1", "", zeroForOne);
        addEntry(entries, "prob_meas1_prep0", "", oneForZero);
        addEntry(entries, "readout_length", "ns", medians.readoutNanos());
    }

    private static void addGate(ArrayNode gates, Gate gate, List<Integer> on, double error, double nanos) {
        ArrayNode parameters = parameters(gates, gate, on);
        addEntry(parameters, "gate_error", "", error);
        addEntry(parameters, "gate_length", "ns", nanos);
    }

    private static ArrayNode parameters(ArrayNode gates, Gate gate, List<Integer> on) {
        String suffix = String.join("_", on.stream().map(String::valueOf).toList());
        ObjectNode entry = gates.addObject().put("gate", gate.label()).put("name", gate.label() + suffix);
        on.forEach(entry.putArray("qubits")::add);
        return entry.putArray("parameters");
    }

    private static void addEntry(ArrayNode entries, String name, String unit, double value) {
        entries.addObject()
                .put("date", DATE)
                .put("name", name)
                .put("unit", unit)
                .put("value", value);
    }
}
