package org.phasewalk.simulator.program;

/** One pass over an engine's state, in place. */
@FunctionalInterface
public interface EngineStep {
    void apply(double[] state, BoundAngles angles);
}
