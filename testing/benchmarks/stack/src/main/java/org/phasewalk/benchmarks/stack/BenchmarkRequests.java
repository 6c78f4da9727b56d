package org.phasewalk.benchmarks.stack;

/** What the benchmark submits. Further fields can be appended as lines. */
final class BenchmarkRequests {
    private static final String WALK = """
            process:
              type: correlated-walk
              values: [-1, 1]
              p: [1/2, 2/3, 5/6, 1]
              q: [1/2, 1/3, 1/6, 0]
            """;

    static final String NOISY = "backend: sim:bowtie\n";
    static final String TWO_CIRCUITS = WALK + "estimate: [{type: characteristic-function, at: [0.7]}]\nshots: 8192\n";
    static final String PAPERS_WALK = scan(100, 32_768);

    private BenchmarkRequests() {}

    /** The paper's walk in 4·order + 2 circuits. */
    static String scan(int order, int shots) {
        return WALK + frequencies(order) + "shots: " + shots + "\n";
    }

    /** A walk of 100,000 steps. On a device its OpenQASM is within the limit, unless zne is added. */
    static String longestWalk(int order) {
        return "process: {type: correlated-walk, values: [-1, 1], steps: 100000, p: 0.6, q: 0.45}\n"
                + frequencies(order) + "shots: 1000\n";
    }

    private static String frequencies(int order) {
        return "estimate: [{type: characteristic-function, period: 100, order: " + order + "}]\n";
    }
}
