package org.phasewalk.stochastic.estimation;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.stochastic.planning.Counted;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * The merged counts of a circuit's executions under one set of conditions.
 *
 * @param conditions null on the ideal backend
 */
public record Measurement(
        int circuit, Purpose purpose, @Nullable Conditions conditions, Counts counts) implements Counted {}
