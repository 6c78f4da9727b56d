package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;
import org.phasewalk.stochastic.request.Tolerance;

/**
 * What the planner knows of a sampling request and its target before it allots any shots.
 *
 * @param estimands for each quantity, the points whose frequencies the planner has to choose
 * @param z the normal quantile of the confidence wanted
 * @param limit the most shots that one execution may take
 */
record SamplingContext(
        Request request,
        @Nullable Calibration calibration,
        Scheme scheme,
        SamplingCircuits circuits,
        ExpectedNoise noise,
        Goals goals,
        List<NamedProbes> named,
        List<List<Estimand>> estimands,
        double z,
        int limit,
        SamplingJobSize jobSize,
        QpuPrice price) {
    private static final double MAX_SHOTS = 1e10;

    static SamplingContext of(Request request, Target target) {
        Calibration calibration = target.calibration();
        Scheme asked = Scheme.of(request.mitigation());
        Scheme scheme = calibration == null ? Scheme.RAW : asked;
        SamplingCircuits circuits = new SamplingCircuits(request, scheme, calibration);
        Goals goals = new Goals(request);
        boolean hardware = request.backend().kind().isHardware();
        return new SamplingContext(
                request,
                calibration,
                scheme,
                circuits,
                ExpectedNoise.of(circuits, scheme, request, calibration),
                goals,
                IntStream.range(0, request.estimate().size())
                        .boxed()
                        .flatMap(position -> goals.requirements(position).namedProbes().stream())
                        .toList(),
                estimands(request, goals),
                Interval.deviationsFor(request.effort().confidence()),
                hardware && calibration != null
                        ? Math.min(
                                target.shotsPerExecution(), calibration.device().maxShots())
                        : target.shotsPerExecution(),
                SamplingJobSize.of(
                        circuits, scheme, request, CheckScatter.of(request, circuits.experiment(), calibration)),
                target.price());
    }

    private static List<List<Estimand>> estimands(Request request, Goals goals) {
        return IntStream.range(0, request.estimate().size())
                .mapToObj(goals::requirements)
                .map(quantity -> quantity.namedFrequencies() > 0 ? List.<Estimand>of() : quantity.estimands())
                .toList();
    }

    /** The context of the same request under other tolerances, without compiling or bounding its process again. */
    SamplingContext withTolerances(Map<Integer, Tolerance> tolerances) {
        Goals others = goals.withTolerances(tolerances);
        return new SamplingContext(
                request.withTolerances(tolerances),
                calibration,
                scheme,
                circuits,
                noise,
                others,
                named,
                estimands(request, others),
                z,
                limit,
                jobSize,
                price);
    }

    int tiles() {
        return circuits.tiles().size();
    }

    /** Empty on the ideal backend. */
    Optional<DeviceLayout> layout() {
        return Optional.ofNullable(calibration)
                .map(device -> new DeviceLayout(device, circuits.tiles(), 1 / noise.amplification()));
    }

    boolean hardware() {
        return request.backend().kind().isHardware();
    }

    /** The number of noise levels at which each experiment runs: two with zne, and otherwise one. */
    int levels() {
        return scheme.extrapolates() ? 2 : 1;
    }

    List<Estimand> estimands(int position) {
        return estimands.get(position);
    }

    /** The half-width wanted of named probes. They lie within 1 of zero, and a relative accuracy is a share of that. */
    double error(NamedProbes probes) {
        return request.tolerance(probes.position())
                .map(tolerance -> tolerance.halfWidth(1))
                .orElse(1.0);
    }

    /** The most shots that an accuracy may take. */
    double maxShots() {
        return Math.min(MAX_SHOTS, SamplingSchedule.MAX_EXECUTIONS / 4.0 * limit);
    }

    /** The request's safeguards, of which a target without a device has none. */
    Safeguards safeguards() {
        return calibration == null ? Safeguards.NONE : request.safeguards();
    }

    /** The executions of a first round whose circuits have about so many shots. */
    ShotGranularity granularityFor(double meanShots, int probes) {
        return safeguards().dividesShots()
                ? ShotGranularity.forDividedMean(meanShots, jobSize.pieces(meanShots, probes), limit, hardware())
                : ShotGranularity.forMean(meanShots, limit, hardware());
    }

    SamplingJobs jobs(ShotAllocation allocation, SamplingRound round) {
        return new SamplingJobs(this, allocation, round);
    }
}
