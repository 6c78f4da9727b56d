package org.phasewalk.stochastic.planning;

/** Jobs, and what they are expected to achieve. */
record Schedule(Jobs jobs, Granularity granularity, Forecast forecast) {
    /** What one campaign can store and analyse. */
    static final long MOST_EXECUTIONS = 5_000_000;
}
