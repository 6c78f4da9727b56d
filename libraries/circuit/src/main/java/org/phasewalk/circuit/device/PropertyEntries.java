package org.phasewalk.circuit.device;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code {name, value, unit}} entries of one qubit or gate. An entry with a null value counts as absent.
 *
 * @param dt the configuration's sample time in nanoseconds, which is the unit {@code dt}
 */
record PropertyEntries(List<SnapshotField> entries, SnapshotField dt) {
    /** "âµ" is what becomes of UTF-8's micro sign when a file has passed through Windows-1252. */
    private static final Pattern TIME_UNIT =
            Pattern.compile("(|m|milli|u|µ|μ|âµ|micro|n|nano|p|pico) ?(?:s|secs?|seconds?)");

    Optional<SnapshotField> named(String name) {
        List<SnapshotField> found = entries.stream()
                .filter(entry -> entry.get("name").text().equals(name)
                        && entry.get("value").isPresent())
                .toList();
        for (SnapshotField repeat : found) {
            for (String key : List.of("value", "unit")) {
                if (!repeat.get(key).node().equals(found.get(0).get(key).node())) {
                    throw repeat.invalid("gives " + name + " again, with another " + key);
                }
            }
        }
        return found.stream().findFirst();
    }

    boolean isOperational() {
        return named("operational").map(entry -> entry.get("value").flag()).orElse(true);
    }

    Optional<Double> probability(String name) {
        return named(name).map(entry -> {
            SnapshotField unit = entry.get("unit");
            double whole = switch (unit.text()) {
                case "", "1" -> 1;
                case "%", "percent" -> 100;
                default -> throw unit.invalid(name + " has no unit, or %, not " + unit.quoted());
            };
            SnapshotField value = entry.get("value");
            double probability = value.number() / whole;
            if (probability < 0 || probability > 1) {
                throw value.invalid(name + " must be from 0 to " + (int) whole + ", not " + value.quoted());
            }
            return probability;
        });
    }

    Optional<Double> seconds(String name, long max) {
        return named(name).map(entry -> {
            SnapshotField value = entry.get("value");
            double seconds = value.number() == 0 ? 0 : value.number() / perSecond(entry.get("unit"), name);
            if (seconds < 0 || seconds > max) {
                throw value.invalid(name + " must be from 0 to " + max + " s, not " + seconds + " s");
            }
            return seconds;
        });
    }

    private double perSecond(SnapshotField unit, String name) {
        if (unit.text().equals("dt")) {
            if (dt.number() <= 0) {
                throw dt.invalid("must be positive, not " + dt.quoted());
            }
            return 1e9 / dt.number();
        }
        Matcher spelling = TIME_UNIT.matcher(unit.text());
        if (!spelling.matches()) {
            throw unit.invalid(name + " needs a unit of time (s, ms, us, ns, ps or dt)"
                    + (unit.text().isEmpty() ? "" : ", not " + unit.quoted()));
        }
        return switch (spelling.group(1)) {
            case "" -> 1;
            case "m", "milli" -> 1e3;
            case "n", "nano" -> 1e9;
            case "p", "pico" -> 1e12;
            default -> 1e6;
        };
    }
}
