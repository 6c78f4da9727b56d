package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.ExpectedSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.schedule.internal.GateSchedule;
import org.phasewalk.circuit.schedule.internal.PhaseErrors;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;

/**
 * Roughly how far a device scatters the errors of single check circuits, as variances, judged from its calibration.
 *
 * @param twirls between the twirls of one path, from coherent errors
 * @param paths between paths, from the errors that a reference circuit cannot see
 */
record CheckScatter(double twirls, double paths) {
    private static final CheckScatter NONE = new CheckScatter(0, 0);

    /** Sparse checks serve while twirls add no more than this many times the variance of a path's shots. */
    private static final double TOLERATED = 4;

    /** Blocks leave an eighth of the paths, so they pay from a ratio of 7. This allows for the twirls' being overrated. */
    private static final double RATIO_FOR_BLOCKS = 12;

    static CheckScatter of(Request request, ParametrisedCircuit experiment, @Nullable Calibration calibration) {
        Safeguards safeguards = request.safeguards();
        if (calibration == null || !request.meetsRealisticNoise() || !safeguards.twirls() || !safeguards.check()) {
            return NONE;
        }
        double gain = Math.abs(ExpectedSignal.gain(experiment, calibration));
        double unseen = gain > 0 ? Math.max(0, 1 - ExpectedSignal.of(experiment, calibration) / gain) : 1;
        // A turn by θ counts as a chance of θ²/4 and, half the time, moves a mean by θ.
        return new CheckScatter(
                2 * new PhaseErrors(new GateSchedule(experiment, calibration.noise())).total(), unseen * unseen);
    }

    /** The layout for paths that would have so many shots each if they were sparse. */
    CheckLayout layout(double shotsPerPath) {
        if (twirls <= TOLERATED / shotsPerPath) {
            return CheckLayout.SPARSE;
        }
        return twirls > RATIO_FOR_BLOCKS * paths ? CheckLayout.BLOCKS : CheckLayout.DENSE;
    }
}
