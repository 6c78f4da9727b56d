package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * One of the devices that a plan runs on.
 *
 * @param tiles the qubits of each tile
 * @param share its part of the precision that all the devices deliver in a second, and so of the work if their queues are
 *     equal
 */
public record PlannedDevice(String backend, String calibration, List<List<Integer>> tiles, double share) {}
