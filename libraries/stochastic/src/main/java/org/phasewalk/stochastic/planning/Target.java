package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;

/**
 * Where a plan is to run.
 *
 * @param calibration the device's latest, or null for the ideal backend
 * @param shotsPerExecution the most shots that one execution may take
 */
public record Target(@Nullable Calibration calibration, int shotsPerExecution) {}
