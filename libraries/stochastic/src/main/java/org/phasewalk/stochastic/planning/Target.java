package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;

/**
 * Where a plan is to run.
 *
 * @param calibration the device's latest, or null for the ideal backend
 * @param shotsPerExecution the most shots that one execution may take
 * @param runsTiles whether the caller runs {@link Plan#layouts()}, so that hardware may have tiles by default
 */
public record Target(@Nullable Calibration calibration, int shotsPerExecution, boolean runsTiles, QpuPrice price) {
    /** A target on which a request gets tiles only if it asks for them. */
    public Target(@Nullable Calibration calibration, int shotsPerExecution) {
        this(calibration, shotsPerExecution, false, QpuPrice.TYPICAL);
    }
}
