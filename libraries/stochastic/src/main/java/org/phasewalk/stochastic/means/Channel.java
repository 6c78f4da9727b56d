package org.phasewalk.stochastic.means;

/**
 * How well a probe is measured, whatever its value turns out to be. Series are fitted to channels, so no coefficient
 * depends on the values that it multiplies.
 *
 * @param named whether the request named the frequency; otherwise the planner chose it
 * @param varianceX the greatest variance that the estimate of X can have
 */
public record Channel(Probe probe, boolean named, double varianceX, double varianceY) {}
