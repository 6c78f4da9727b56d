package org.phasewalk.stochastic.planning;

/**
 * Counts the provider jobs that a hardware worker will make of a plan's jobs, each of which is charged for. Twirls and
 * checks are so many executions that these fill a provider job long before its shots do.
 */
final class ProviderJobCounter {
    static final double SECONDS_EACH = 2;

    private static final double MAX_EXECUTIONS = 5000;

    /** The worker sends up to 16 MB at a time, and allows about fifty bytes for a gate. */
    private static final double MAX_GATES = 3.2e5;

    private double jobs;

    /** How full the last provider job is, from 0 to 1. */
    private double load = 1;

    /** The share of a provider job that so many executions take, with so many gates in all. */
    static double loadOf(double executions, double gates) {
        return Math.max(executions / MAX_EXECUTIONS, gates / MAX_GATES);
    }

    /** A job goes into a provider job whole, unless it is too large for one by itself. */
    void add(double executions, double gates) {
        double more = loadOf(executions, gates);
        if (load + more <= 1) {
            load += more;
        } else {
            jobs += Math.ceil(more);
            load = more - Math.ceil(more) + 1;
        }
    }

    /** The seconds that are charged for all the provider jobs after the first. */
    double secondsAfterTheFirst() {
        return SECONDS_EACH * Math.max(0, jobs - 1);
    }
}
