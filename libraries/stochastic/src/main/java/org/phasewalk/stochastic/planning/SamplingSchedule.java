package org.phasewalk.stochastic.planning;

/** Jobs, and what they are expected to achieve. */
record SamplingSchedule(SamplingJobs jobs, ShotGranularity granularity, ErrorForecast forecast) {
    /** The most executions that one campaign can store and analyse. */
    static final long MAX_EXECUTIONS = 5_000_000;
}
