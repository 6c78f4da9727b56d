package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * One experiment with its shots.
 *
 * @param id 0, 1, 2… over the plan's jobs in order
 * @param parametrised a position in {@link Plan#parametrised()}
 * @param values what that circuit's parameters are bound to
 */
public record PlannedCircuit(int id, int parametrised, List<Double> values, long shots, Purpose purpose) {}
