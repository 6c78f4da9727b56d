package org.phasewalk.stochastic.planning;

import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * What a provider charges beyond the time that a calibration gives a circuit.
 *
 * @param extraSecondsPerShot what the charges of earlier jobs have shown
 * @param lowest whether this is the least that a job could cost: no initialisation, no rounding, and as few provider jobs as
 *     its shots allow
 */
public record QpuPrice(double extraSecondsPerShot, boolean lowest) {
    public static final QpuPrice TYPICAL = learned(0);
    /** A picosecond more is taken off, so that floating-point error cannot lift a plan above a budget that equals it. */
    static final QpuPrice LOWEST = new QpuPrice(-QpuTime.INITIALISATION_SECONDS - 1e-12, true);

    public static QpuPrice learned(double extraSecondsPerShot) {
        return new QpuPrice(extraSecondsPerShot, false);
    }

    double secondsPerJob() {
        return ProviderJobLimits.OVERHEAD_SECONDS + (lowest ? 0 : ProviderJobLimits.ROUNDING_SECONDS);
    }

    double secondsPerShot(ParametrisedCircuit compiled, Calibration calibration) {
        double estimate = QpuTime.seconds(compiled, calibration, 1);
        return lowest ? estimate + extraSecondsPerShot : QpuTime.corrected(estimate, extraSecondsPerShot);
    }
}
