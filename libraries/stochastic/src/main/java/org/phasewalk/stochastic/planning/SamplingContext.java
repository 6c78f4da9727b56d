package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/**
 * What the planner knows of a sampling request and its target before it allots any shots.
 *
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
        SeriesTargets seriesTargets,
        double z,
        int limit,
        int probesPerJob) {
    static SamplingContext of(Request request, Target target) {
        Calibration calibration = target.calibration();
        Scheme asked = Scheme.of(request.mitigation());
        Scheme scheme = calibration == null ? Scheme.RAW : asked;
        ParametrisedCircuit logical = Encoder.pauli(request.process());
        SamplingCircuits circuits = SamplingCircuits.of(logical, scheme, calibration);
        Goals goals = new Goals(request);
        boolean hardware = request.backend().kind().isHardware();
        return new SamplingContext(
                request,
                calibration,
                scheme,
                circuits,
                ExpectedNoise.of(circuits, scheme, calibration),
                goals,
                IntStream.range(0, request.estimate().size())
                        .boxed()
                        .flatMap(position -> goals.requirements(position).namedProbes().stream())
                        .toList(),
                SeriesTargets.of(request, goals),
                Interval.deviationsFor(request.effort().confidence()),
                hardware && calibration != null
                        ? Math.min(
                                target.shotsPerExecution(), calibration.device().maxShots())
                        : target.shotsPerExecution(),
                SamplingJobSize.probesPerJob(logical, circuits, hardware));
    }

    boolean hardware() {
        return request.backend().kind().isHardware();
    }

    /** The number of noise levels at which each experiment runs: two with zne, and otherwise one. */
    int levels() {
        return scheme.extrapolates() ? 2 : 1;
    }

    SamplingJobs jobs(ShotAllocation allocation) {
        return new SamplingJobs(circuits, scheme, allocation, probesPerJob);
    }
}
