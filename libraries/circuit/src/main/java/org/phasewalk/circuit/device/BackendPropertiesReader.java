package org.phasewalk.circuit.device;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Reads the figures and the date from a properties document. */
final class BackendPropertiesReader {
    private static final long MAX_COHERENCE_SECONDS = 1_000_000_000;
    private static final long MAX_GATE_SECONDS = 1;
    private static final Map<String, Gate> GATES = Map.of(
            "rz",
            Gate.RZ,
            "sx",
            Gate.SX,
            "x",
            Gate.X,
            "reset",
            Gate.RESET,
            "cx",
            Gate.CX,
            "cz",
            Gate.CZ,
            "ecr",
            Gate.ECR);
    /** In the older basis u1 is a virtual Z rotation, u2 takes one pulse as SX does, and X runs as u3. */
    private static final Map<String, Gate> OLDER_GATES = Map.of("u1", Gate.RZ, "u2", Gate.SX, "u3", Gate.X);

    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendPattern("[['T'][' ']HH:mm[:ss]")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("[' '][XXX][XX][X]]")
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private record Site(Gate gate, List<Integer> qubits) {}

    private final SnapshotField properties;
    private final SnapshotField dt;
    private final List<QubitFigures> qubits = new ArrayList<>();
    private final Set<Integer> deadQubits = new TreeSet<>();
    private final Map<Site, GateFigures> gates = new LinkedHashMap<>();

    BackendPropertiesReader(SnapshotField properties, int size, SnapshotField dt) {
        this.properties = properties;
        this.dt = dt;
        SnapshotField listed = properties.get("qubits").required();
        List<SnapshotField> items = listed.items();
        if (items.isEmpty() || items.size() > size) {
            throw listed.invalid("lists " + items.size() + " qubits, but the configuration has " + size);
        }
        items.forEach(item -> readQubit(new PropertyEntries(item.items(), dt)));
        gates.putAll(readGates(GATES, size));
        readGates(OLDER_GATES, size).forEach(gates::putIfAbsent);
    }

    private void readQubit(PropertyEntries entries) {
        int qubit = qubits.size();
        Optional<Double> t1 = entries.seconds("t1", MAX_COHERENCE_SECONDS);
        Optional<Double> t2 = entries.seconds("t2", MAX_COHERENCE_SECONDS);
        if (!entries.isOperational() || t1.orElse(1.0) == 0 || t2.orElse(1.0) == 0) {
            deadQubits.add(qubit);
        }
        Optional<Double> mean = entries.probability("readout_error");
        Optional<Double> oneForZero = entries.probability("prob_meas1_prep0");
        Optional<Double> zeroForOne = entries.probability("prob_meas0_prep1");
        qubits.add(new QubitFigures(
                qubit,
                t1.filter(time -> time > 0).orElse(null),
                t2.filter(time -> time > 0).orElse(null),
                oneForZero.orElseGet(() -> otherFlip(mean, zeroForOne)),
                zeroForOne.orElseGet(() -> otherFlip(mean, oneForZero)),
                entries.seconds("readout_length", MAX_GATE_SECONDS).orElse(null)));
    }

    /** The readout error is the mean of the two flips, so it and one flip give the other. */
    private static double otherFlip(Optional<Double> mean, Optional<Double> known) {
        if (mean.isPresent() && known.isPresent()) {
            return Math.max(0, Math.min(1, 2 * mean.get() - known.get()));
        }
        return mean.or(() -> known).orElse(0.0);
    }

    private Map<Site, GateFigures> readGates(Map<String, Gate> names, int size) {
        Map<Site, GateFigures> read = new LinkedHashMap<>();
        for (SnapshotField entry : properties.get("gates").items()) {
            Gate gate = names.get(entry.get("gate").required().text());
            if (gate == null) {
                continue;
            }
            List<Integer> on = entry.get("qubits").qubits(size);
            if (!gate.fits(on.size())) {
                throw entry.get("qubits").invalid(gate.label() + " cannot act on " + on.size() + " qubits");
            }
            PropertyEntries entries =
                    new PropertyEntries(entry.get("parameters").items(), dt);
            GateFigures figures = new GateFigures(
                    gate,
                    on,
                    entries.isOperational() ? entries.probability("gate_error").orElse(0.0) : 1,
                    entries.seconds("gate_length", MAX_GATE_SECONDS).orElse(0.0));
            GateFigures earlier = read.put(new Site(gate, on), figures);
            if (earlier != null && !earlier.equals(figures)) {
                throw entry.invalid("gives " + gate.label() + " on " + on + " again, with other figures");
            }
        }
        return read;
    }

    /** The ordered pairs for which a two-qubit gate has an entry. */
    List<List<Integer>> pairs(Gate gate) {
        return gates.keySet().stream()
                .filter(site -> site.gate() == gate)
                .map(Site::qubits)
                .toList();
    }

    /** The figures of the device's qubits and gates. A coupled pair with no entry has those of the reverse pair. */
    DeviceNoise noise(Device device) {
        Map<Site, GateFigures> offered = new LinkedHashMap<>(gates);
        offered.keySet().removeIf(site -> site.qubits().size() == 2);
        Gate gate = device.twoQubitGate();
        for (List<Integer> pair : device.coupling()) {
            Site site = new Site(gate, pair);
            GateFigures figures =
                    gates.getOrDefault(site, gates.get(new Site(gate, List.of(pair.get(1), pair.get(0)))));
            if (figures != null) {
                offered.put(site, new GateFigures(gate, pair, figures.error(), figures.length()));
            }
            if (pair.stream().anyMatch(deadQubits::contains)) {
                markDead(offered, site);
            }
        }
        for (int qubit : deadQubits) {
            markDead(offered, new Site(Gate.SX, List.of(qubit)));
            markDead(offered, new Site(Gate.X, List.of(qubit)));
        }
        return new DeviceNoise(qubits, offered.values());
    }

    private static void markDead(Map<Site, GateFigures> figures, Site site) {
        GateFigures reported = figures.get(site);
        figures.put(site, new GateFigures(site.gate(), site.qubits(), 1, reported == null ? 0 : reported.length()));
    }

    /** The date of the last update or, without one, the latest date among the qubits' entries. */
    Instant calibratedAt() {
        SnapshotField updated = properties.get("last_update_date");
        if (updated.isPresent()) {
            return instant(updated);
        }
        return properties.get("qubits").items().stream()
                .flatMap(qubit -> qubit.items().stream())
                .map(entry -> entry.get("date"))
                .filter(SnapshotField::isPresent)
                .map(BackendPropertiesReader::instant)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> updated.invalid("is missing"));
    }

    private static Instant instant(SnapshotField date) {
        try {
            TemporalAccessor parsed = DATE.parse(date.text());
            LocalDateTime local = LocalDateTime.from(parsed);
            if (local.getYear() < 1970 || local.getYear() > 9999) {
                throw date.invalid("must be in a year from 1970 to 9999, not " + date.quoted());
            }
            ZoneOffset offset =
                    parsed.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : ZoneOffset.UTC;
            return local.toInstant(offset).truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException e) {
            throw date.invalid("must be a date such as 2025-02-26T15:16:25Z, not " + date.quoted());
        }
    }
}
