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

/**
 * Moves the figures of a properties document as a recalibration might. A dead gate stays dead, and an error of zero
 * stays zero.
 */
final class CalibrationDrift {
    private static final double SPREAD = 0.2;

    private final SyntheticFigureSampler sampler;
    private final String date;

    CalibrationDrift(long seed, Instant calibratedAt) {
        sampler = new SyntheticFigureSampler(seed);
        date = calibratedAt.toString();
    }

    JsonNode of(JsonNode original) {
        SnapshotField properties = new SnapshotField(original.deepCopy(), "properties");
        for (SnapshotField qubit : properties.get("qubits").items()) {
            moveQubit(new PropertyEntries(qubit.items(), properties.get("dt")));
        }
        // The gates of one qubit, and the two directions of one link, come from one measurement and move together.
        Map<List<String>, Double> factors = new HashMap<>();
        for (SnapshotField gate : properties.get("gates").items()) {
            TreeSet<String> site = new TreeSet<>();
            gate.get("qubits").items().forEach(qubit -> site.add(qubit.node().asText()));
            double factor = factors.computeIfAbsent(List.copyOf(site), unused -> sampler.logNormal(1, SPREAD));
            move(
                    new PropertyEntries(gate.get("parameters").items(), properties.get("dt")),
                    "gate_error",
                    error(factor));
        }
        withoutOtherSpellings(properties, "last_update_date").put("last_update_date", date);
        return properties.node();
    }

    private void moveQubit(PropertyEntries entries) {
        double coherence = sampler.logNormal(1, SPREAD);
        move(entries, "t1", time -> SyntheticFigureSampler.rounded(time * coherence));
        move(entries, "t2", time -> SyntheticFigureSampler.rounded(time * coherence));
        move(entries, "readout_error", error(sampler.logNormal(1, SPREAD)));
        move(entries, "prob_meas0_prep1", error(sampler.logNormal(1, SPREAD)));
        move(entries, "prob_meas1_prep0", error(sampler.logNormal(1, SPREAD)));
        Optional<SnapshotField> zeroForOne = entries.named("prob_meas0_prep1");
        Optional<SnapshotField> oneForZero = entries.named("prob_meas1_prep0");
        if (zeroForOne.isPresent() && oneForZero.isPresent()) {
            double sum = zeroForOne.get().get("value").number()
                    + oneForZero.get().get("value").number();
            move(entries, "readout_error", unused -> sum / 2);
        }
    }

    /** Scales an error by a factor. An error below one half stays below it, and any other is left as it is. */
    private static DoubleUnaryOperator error(double factor) {
        return error ->
                error >= 0.5 ? error : Math.min(Math.max(error, 0.49), SyntheticFigureSampler.rounded(error * factor));
    }

    private void move(PropertyEntries entries, String name, DoubleUnaryOperator change) {
        entries.named(name).ifPresent(entry -> {
            double moved = change.applyAsDouble(entry.get("value").number());
            withoutOtherSpellings(entry, "value").put("value", moved);
            withoutOtherSpellings(entry, "date").put("date", date);
        });
    }

    /** Removes from the object any other spelling of a key, so that putting the key does not give it twice. */
    private static ObjectNode withoutOtherSpellings(SnapshotField object, String key) {
        ObjectNode node = (ObjectNode) object.node();
        node.properties()
                .removeIf(member -> !member.getKey().equals(key)
                        && SnapshotField.normalised(member.getKey()).equals(key));
        return node;
    }
}
