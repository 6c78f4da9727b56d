package org.phasewalk.circuit.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Moves the figures of a properties document as a recalibration might. What is dead or perfect stays so. */
final class Drift {
    private static final double SPREAD = 0.2;

    private final Scatter scatter;
    private final String date;

    Drift(long seed, Instant calibratedAt) {
        scatter = new Scatter(seed);
        date = calibratedAt.toString();
    }

    JsonNode of(JsonNode original) {
        Field properties = new Field(original.deepCopy(), "properties");
        for (Field qubit : properties.get("qubits").items()) {
            moveQubit(new Entries(qubit.items(), properties.get("dt")));
        }
        // The gates of one qubit, and the two directions of one link, come from one measurement and move together.
        Map<List<String>, Double> factors = new HashMap<>();
        for (Field gate : properties.get("gates").items()) {
            TreeSet<String> site = new TreeSet<>();
            gate.get("qubits").items().forEach(qubit -> site.add(qubit.node().asText()));
            double factor = factors.computeIfAbsent(List.copyOf(site), unused -> scatter.around(1, SPREAD));
            move(new Entries(gate.get("parameters").items(), properties.get("dt")), "gate_error", error(factor));
        }
        respelt(properties, "last_update_date").put("last_update_date", date);
        return properties.node();
    }

    private void moveQubit(Entries entries) {
        double coherence = scatter.around(1, SPREAD);
        move(entries, "t1", time -> Scatter.rounded(time * coherence));
        move(entries, "t2", time -> Scatter.rounded(time * coherence));
        move(entries, "readout_error", error(scatter.around(1, SPREAD)));
        move(entries, "prob_meas0_prep1", error(scatter.around(1, SPREAD)));
        move(entries, "prob_meas1_prep0", error(scatter.around(1, SPREAD)));
        Optional<Field> zeroForOne = entries.named("prob_meas0_prep1");
        Optional<Field> oneForZero = entries.named("prob_meas1_prep0");
        if (zeroForOne.isPresent() && oneForZero.isPresent()) {
            double sum = zeroForOne.get().get("value").number()
                    + oneForZero.get().get("value").number();
            move(entries, "readout_error", unused -> sum / 2);
        }
    }

    /** An error below one half stays below it. */
    private static DoubleUnaryOperator error(double factor) {
        return error -> error >= 0.5 ? error : Math.min(Math.max(error, 0.49), Scatter.rounded(error * factor));
    }

    private void move(Entries entries, String name, DoubleUnaryOperator change) {
        entries.named(name).ifPresent(entry -> {
            double moved = change.applyAsDouble(entry.get("value").number());
            respelt(entry, "value").put("value", moved);
            respelt(entry, "date").put("date", date);
        });
    }

    /** The object, rid of any other spelling of the key that is about to be put. */
    private static ObjectNode respelt(Field object, String key) {
        ObjectNode node = (ObjectNode) object.node();
        node.properties()
                .removeIf(member -> !member.getKey().equals(key)
                        && Field.plain(member.getKey()).equals(key));
        return node;
    }
}
