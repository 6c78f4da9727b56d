package org.phasewalk.stochastic.planning;

import java.util.stream.DoubleStream;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;

/** Counts the provider jobs that a hardware worker will make of a plan's jobs, each of which is charged for. */
final class ProviderJobCounter {
    private double jobs;

    /** How full the last provider job is, from 0 to 1. */
    private double load = 1;

    /**
     * The share of a provider job that some executions take.
     *
     * @param size the sum of their {@link ProviderJobLimits#sizeOfRow sizes}
     */
    static double loadOf(double executions, double shots, double size, double seconds) {
        return DoubleStream.of(
                        executions / ProviderJobLimits.MAX_EXECUTIONS,
                        shots / ProviderJobLimits.MAX_SHOTS,
                        size,
                        2 * seconds / ProviderJobLimits.MAX_SECONDS)
                .max()
                .orElseThrow();
    }

    /** Adds a job of this load. It goes into a provider job whole, unless it is too large for one by itself. */
    void add(double more) {
        if (load + more <= 1) {
            load += more;
        } else {
            jobs += Math.ceil(more);
            load = more - Math.ceil(more) + 1;
        }
    }

    double jobs() {
        return jobs;
    }
}
