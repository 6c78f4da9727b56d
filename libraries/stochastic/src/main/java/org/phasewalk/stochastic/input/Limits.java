package org.phasewalk.stochastic.input;

import java.util.Locale;

/** The most that a request may ask for. Each is set above real use, and bounds the memory or time of some stage. */
public enum Limits {
    BYTES(4 * 1024 * 1024, "bytes"),
    /** The YAML scanner's time grows with the square of a line's length. */
    LINE_LENGTH(500_000, "characters on a line of YAML"),
    NESTING(16, "levels of nesting"),
    KEYS(100, "keys in one mapping"),
    ALIASES(100_000, "aliases"),
    /** Counted with every alias written out. */
    ITEMS(500_000, "values, lists and mappings"),
    NAME_LENGTH(200, "characters"),
    STEPS(100_000, "steps"),
    OUTCOMES(1024, "outcomes a step"),
    DIMENSIONS(8, "dimensions"),
    MARKOV_ORDER(12, "steps of memory"),
    /** The outcomes of every state that can be reached, summed over the steps. */
    BRANCHES(1_000_000, "branches (steps × reachable states × outcomes)"),
    GATES(600_000, "gates in its circuit"),
    EXPRESSION_LENGTH(2000, "characters"),
    QUANTITIES(64, "quantities"),
    /** The strikes, levels or thresholds of one quantity. */
    POINTS(1000, "entries"),
    EVALUATION_QUBITS(16, "evaluation qubits"),
    CIRCUITS(1_200_000, "circuits"),
    TILES(100, "tiles"),
    BACKENDS(8, "backends"),
    /** Each is a parameter of the check circuit, and has a value in every one of its bindings. */
    CHECKED_ROTATIONS(960, "rotations that a check would have to set"),
    /** Twirls and delays make the OpenQASM of a gate several times as long. */
    SUPPRESSED_GATES(25_000, "two-qubit gates in a circuit with suppression"),
    SHOTS_PER_CIRCUIT(1_000_000_000, "shots a circuit"),
    COMPONENTS(256, "components"),
    LOANS(10_000, "loans");

    /** The largest number in a request: far beyond real use, and small enough that no square or product overflows. */
    public static final double MAX_MAGNITUDE = 1e100;

    private final int most;
    private final String unit;

    Limits(int most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public int most() {
        return most;
    }

    /** Refuses an amount that is known in full. */
    public void check(String field, double amount) {
        if (amount > most) {
            throw new InvalidRequestException(
                    field, String.format(Locale.ROOT, "%,.0f %s is over the limit of %,d", amount, unit, most));
        }
    }

    /** Refuses as soon as a running count passes the limit. */
    public void checkSoFar(String field, double count) {
        if (count > most) {
            throw new InvalidRequestException(
                    field, String.format(Locale.ROOT, "is over the limit of %,d %s", most, unit));
        }
    }
}
