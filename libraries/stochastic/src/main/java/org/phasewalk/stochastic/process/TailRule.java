package org.phasewalk.stochastic.process;

/** How the chance of a sum far from its mean is bounded. */
public enum TailRule {
    /** By the worst state of each step, which suits processes whose states are much alike. */
    MARTINGALE,
    /** By the sum's moments, where the worst state or value is far from the typical one. */
    MOMENTS,
    /** Not at all. The chain lists every path that may occur, and its probabilities are only a guess. */
    UNKNOWN
}
