package org.phasewalk.acceptance;

/** Requests that several tests submit. Further fields can be appended as lines. */
public final class SampleRequests {
    /** A walk whose steps depend on one another. */
    public static final String WALK =
            "process: {type: correlated-walk, values: [2, -1], p: [0.3, 0.9, 0.8], q: [0.7, 0.6, 0.85]}\n";

    public static final String TWO_CIRCUITS = WALK + "estimate: [{type: characteristic-function, at: [0.7]}]\n";

    public static final String DELTA = """
            process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}
            estimate: [{type: delta, strikes: [105, 110, 115], rate: 0.02, maturity: 10}]
            """;

    /** Enough circuits for several jobs. */
    public static final String MANY_JOBS = scan(1500) + "shots: 100\n";

    /** Several rounds, each planned from the counts before it. */
    public static final String ITERATIVE =
            TWO_CIRCUITS + "method: iterative\naccuracy: {error: 0.001, confidence: 0.999}\n";

    private SampleRequests() {}

    /** The characteristic function in 4·order + 2 circuits. */
    public static String scan(int order) {
        return WALK + "estimate: [{type: characteristic-function, period: 1000, order: " + order + "}]\n";
    }
}
