package org.phasewalk.orchestrator.audit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Noise;
import org.phasewalk.schema.rest.AuditEntry;

/** A calibration's figures in the audit's terms and units. */
record AuditFigures(List<AuditEntry.Qubit> qubits, List<AuditEntry.Gate> gates) {
    private record Figure(String name, @Nullable String gate, List<Integer> qubits) {}

    static AuditFigures of(Noise noise) {
        return new AuditFigures(
                noise.qubits().stream()
                        .map(qubit -> new AuditEntry.Qubit(
                                qubit.qubit(),
                                microseconds(qubit.t1()),
                                microseconds(qubit.t2()),
                                (qubit.readsOneForZero() + qubit.readsZeroForOne()) / 2))
                        .toList(),
                noise.gates().stream()
                        // RZ is a virtual gate without error, and IBM reports no error for a reset, so neither is
                        // listed.
                        .filter(gate -> !gate.gate().matches("rz|reset"))
                        .map(gate -> new AuditEntry.Gate(gate.gate(), gate.qubits(), gate.error()))
                        .toList());
    }

    /** Rounded to a picosecond, which undoes the last digit that the trip through seconds may have changed. */
    private static @Nullable Double microseconds(@Nullable Double seconds) {
        return seconds == null ? null : Math.rint(seconds * 1e12) / 1e6;
    }

    List<AuditEntry.Change> changesSince(AuditFigures earlier) {
        Map<Figure, @Nullable Double> before = earlier.values();
        Map<Figure, @Nullable Double> after = values();
        Set<Figure> figures = new LinkedHashSet<>(after.keySet());
        figures.addAll(before.keySet());
        return figures.stream()
                .filter(figure -> !Objects.equals(before.get(figure), after.get(figure)))
                .map(figure -> new AuditEntry.Change(
                        figure.name(), figure.gate(), figure.qubits(), before.get(figure), after.get(figure)))
                .toList();
    }

    private Map<Figure, @Nullable Double> values() {
        Map<Figure, @Nullable Double> values = new LinkedHashMap<>();
        for (AuditEntry.Qubit qubit : qubits) {
            List<Integer> site = List.of(qubit.qubit());
            values.put(new Figure("t1", null, site), qubit.t1());
            values.put(new Figure("t2", null, site), qubit.t2());
            values.put(new Figure("readoutError", null, site), qubit.readoutError());
        }
        gates.forEach(gate -> values.put(new Figure("gateError", gate.gate(), gate.qubits()), gate.error()));
        return values;
    }
}
