package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;

/** Answers a request from stored counts. It knows nothing of the plan, so any question can be put to any counts. */
public final class Estimator {
    private Estimator() {}

    /**
     * A pure function of its arguments. The counts may be a part of what was planned, or none.
     *
     * @throws InvalidRequestException if a function is undefined where the sum can fall, or a mitigation cannot apply
     */
    public static Findings analyse(Request request, Iterable<Measurement> measurements) {
        Mitigations.requireApplicable(request);
        Scheme scheme = Scheme.of(request.mitigation());
        boolean noisy = request.backend().kind().isNoisy();
        Set<String> warnings = new LinkedHashSet<>(request.warnings());
        warnings.addAll(scheme.warnings(noisy));
        List<SeriesMeans> series = MeasuredMeans.of(request, measurements, warnings);
        if (series.isEmpty()) {
            warnings.add("There are no usable counts, so the intervals come from bounds on the process alone.");
        }
        Goals goals = new Goals(request);
        NamedProbeIndex probes = new NamedProbeIndex(
                series, Interval.deviationsFor(request.effort().confidence()));
        ExactPoints exact = new ExactPoints(request, goals);
        List<QuantityResult> results = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            QuantityEstimator estimator = new QuantityEstimator(request, position, goals, series, probes);
            // Every interval is finished before its exact value is computed and set beside it.
            List<Finding> findings = estimator.findings();
            double[] truths = exact.of(position);
            List<Estimate> estimates = IntStream.range(0, findings.size())
                    .mapToObj(index -> findings.get(index).beside(truths[index]))
                    .toList();
            Quantity quantity = request.estimate().get(position);
            results.add(new QuantityResult(
                    quantity.type(),
                    quantity.accept(new PointLayouts(goals, position)).points().apply(estimates)));
            warnings.addAll(estimator.warnings());
        }
        return new Findings(noisy ? scheme.labels() : List.of(), List.copyOf(warnings), List.copyOf(results));
    }
}
