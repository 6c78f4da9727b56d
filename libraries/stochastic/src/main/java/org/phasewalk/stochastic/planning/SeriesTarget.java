package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.goals.internal.SplitFunction;
import org.phasewalk.stochastic.goals.internal.Threshold;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Profile;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/**
 * A function that a series has to follow, for the quantity at a position in the request.
 *
 * @param view the demand's function, in the projection whose series will serve it
 * @param allowed the half-width wanted of the point that the demand serves; zero under fixed shots
 * @param scan as in {@link SeriesGroup.Need}
 */
record SeriesTarget(int position, Demand demand, Measurand.View view, double allowed, boolean scan) {
    double error() {
        return demand.error();
    }

    Profile profile() {
        return view.profile();
    }

    /** The series below and above a function whose jumps are smoothed. Where the step covers none, a plain fit is both. */
    List<Fit> fits(SmoothedStep step, List<Channel> channels, Supplier<Fitter> fitter, Fit.Cost cost) {
        return SplitFunction.of(view, step.covered())
                .map(split -> split.fit(step, channels, fitter, cost))
                .map(fits -> List.of(fits.below(), fits.above()))
                .orElseGet(() -> List.of(fitter.get().fit(profile(), cost)));
    }

    /** Whether the function may jump, among too many sums for a short series to pass through them all. */
    boolean mayJump() {
        Domain domain = view.projection().domain();
        List<RealInterval> box = IntStream.range(0, domain.dimensions())
                .mapToObj(domain::certain)
                .map(range -> new RealInterval(range.low(), range.high()))
                .toList();
        ToDoubleFunction<double[]> function = view.integrand().function();
        return domain.sums().size() > Bracket.FEW_POINTS
                && (function instanceof Threshold
                        || !(function instanceof BoundedFunction)
                        || (function instanceof Formula formula
                                && !formula.over(box).isContinuous()));
    }
}
