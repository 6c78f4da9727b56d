package org.phasewalk.simulator.program;

/** One pass over an engine's state, in place. */
@FunctionalInterface
public interface Step {
    void apply(double[] state, BoundAngles angles);
}
