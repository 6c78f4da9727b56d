package org.phasewalk.simulator;

import java.util.List;
import java.util.function.Function;

/**
 * A circuit that is ready to run: the work that all bindings of its parameters share has been done. Safe for use by
 * many threads.
 */
public final class PreparedCircuit {
    private final Engine engine;
    private final long workingBytes;
    private final long retainedBytes;
    private final List<String> parameters;
    private final Function<List<Double>, Outcomes> binder;

    PreparedCircuit(
            Engine engine,
            long workingBytes,
            long retainedBytes,
            List<String> parameters,
            Function<List<Double>, Outcomes> binder) {
        this.engine = engine;
        this.workingBytes = workingBytes;
        this.retainedBytes = retainedBytes;
        this.parameters = parameters;
        this.binder = binder;
    }

    public Engine engine() {
        return engine;
    }

    /** The memory that the state takes while one binding runs. */
    public long workingBytes() {
        return workingBytes;
    }

    /** Roughly the memory that this object holds between bindings. */
    public long retainedBytes() {
        return retainedBytes;
    }

    /**
     * Runs the circuit with these values for its parameters.
     *
     * @throws IllegalArgumentException unless there is one finite value for each parameter
     */
    public Outcomes outcomes(List<Double> values) {
        boolean valid = values.size() == parameters.size();
        for (double value : values) {
            valid &= Double.isFinite(value);
        }
        if (!valid) {
            throw new IllegalArgumentException("the values " + values + " cannot bind the parameters " + parameters);
        }
        return binder.apply(List.copyOf(values));
    }
}
