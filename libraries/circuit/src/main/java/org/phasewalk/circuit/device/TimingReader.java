package org.phasewalk.circuit.device;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasewalk.circuit.noise.CouplingFigures;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.TimingFigures;

/**
 * Reads a device's clock, its ZZ and its layer fidelity. A device runs without any of them, so a figure that makes no sense
 * counts as not reported, and never refuses a snapshot.
 */
final class TimingReader {
    private static final Pattern LAYER_FIDELITY = Pattern.compile("lf_(\\d{1,4})");
    private static final Map<String, Double> HERTZ = Map.of("", 1e9, "ghz", 1e9, "mhz", 1e6, "khz", 1e3, "hz", 1.0);
    private static final double MAX_ZZ = 1e7;
    private static final double MAX_LAYER_ERROR_RATIO = 3;
    private static final int MAX_ALIGNMENT = 1024;

    /** Devices whose samples are shorter than a nanosecond align their pulses to this many. */
    private static final int OLDER_ALIGNMENT = 16;

    private final Map<String, SnapshotField> general = new HashMap<>();

    private TimingReader(SnapshotField properties) {
        for (SnapshotField entry :
                leniently(() -> properties.get("general").items()).orElse(List.of())) {
            leniently(() -> entry.get("name").text()).ifPresent(name -> general.putIfAbsent(name, entry));
        }
    }

    static TimingFigures read(
            SnapshotField configuration, SnapshotField properties, Device device, List<GateFigures> gates) {
        TimingReader reader = new TimingReader(properties);
        double dt = leniently(() -> configuration.get("dt").number() / 1e9)
                .filter(seconds -> seconds >= 1e-11 && seconds <= 1e-7)
                .orElse(TimingFigures.DEFAULT.dt());
        return new TimingFigures(
                dt,
                alignment(configuration, dt),
                reader.couplings(device),
                reader.layerErrorRatio(gates).orElse(null));
    }

    private static int alignment(SnapshotField configuration, double dt) {
        return Stream.of("pulse_alignment", "acquire_alignment", "granularity")
                .flatMap(key ->
                        leniently(() -> configuration
                                        .get("timing_constraints")
                                        .get(key)
                                        .wholeNumber(1, MAX_ALIGNMENT))
                                .stream())
                .map(BigInteger::valueOf)
                .reduce((one, other) -> one.multiply(other).divide(one.gcd(other)))
                .map(BigInteger::intValue)
                .orElse(dt < 1e-9 ? OLDER_ALIGNMENT : 1);
    }

    /** A key joins two numbers with nothing between them, so it is built from the coupling map and never parsed. */
    private List<CouplingFigures> couplings(Device device) {
        return device.coupling().stream()
                .map(pair -> List.of(Collections.min(pair), Collections.max(pair)))
                .distinct()
                .flatMap(pair -> zz(pair.get(0), pair.get(1)).stream()
                        .map(zz -> new CouplingFigures(pair.get(0), pair.get(1), zz)))
                .toList();
    }

    /** IBM lists a zero where it has not measured. */
    private Optional<Double> zz(int first, int second) {
        return Optional.ofNullable(general.get("zz_" + first + second))
                .flatMap(entry -> leniently(() -> Math.abs(entry.get("value").number())
                        * HERTZ.getOrDefault(entry.get("unit").text(), 0.0)))
                .filter(zz -> zz > 0 && zz <= MAX_ZZ);
    }

    /** Compares the error per gate in the longest chain that has a layer fidelity with the median listed error. */
    private Optional<Double> layerErrorRatio(List<GateFigures> gates) {
        double[] listed = gates.stream()
                .filter(gate -> gate.qubits().size() == 2 && gate.error() > 0 && !gate.isDead())
                .mapToDouble(GateFigures::error)
                .sorted()
                .toArray();
        NavigableMap<Integer, Double> byLength = new TreeMap<>();
        general.forEach((name, entry) -> {
            Matcher length = LAYER_FIDELITY.matcher(name);
            if (length.matches()) {
                leniently(() -> entry.get("value").number())
                        .filter(fidelity -> fidelity > 0 && fidelity < 1)
                        .ifPresent(fidelity -> byLength.put(Integer.parseInt(length.group(1)), fidelity));
            }
        });
        return Optional.ofNullable(byLength.lastEntry())
                .filter(longest -> longest.getKey() > 1 && listed.length > 0)
                .map(longest -> {
                    // A layer fidelity is a product of process fidelities, and a listed error is an average infidelity.
                    double error = 0.8 * (1 - StrictMath.pow(longest.getValue(), 1.0 / (longest.getKey() - 1)));
                    return Math.max(1, Math.min(MAX_LAYER_ERROR_RATIO, error / listed[listed.length / 2]));
                });
    }

    private static <T> Optional<T> leniently(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (InvalidDeviceException e) {
            return Optional.empty();
        }
    }
}
