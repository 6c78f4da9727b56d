package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.comparison.ExactValues;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.mitigation.Scheme;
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
        Goals goals = new Goals(request);
        IntervalEstimator intervalEstimator = new IntervalEstimator(
                goals, means(request, noisy ? scheme : Scheme.RAW, measurements, warnings), request.effort());
        ExactValues exact = new ExactValues(request.process());
        List<QuantityResult> results = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            QuantityEstimator estimator = new QuantityEstimator(request, position, goals, intervalEstimator, exact);
            results.add(estimator.result());
            warnings.addAll(estimator.warnings());
        }
        return new Findings(noisy ? scheme.labels() : List.of(), List.copyOf(warnings), List.copyOf(results));
    }

    /**
     * Turns the counts into means. This is a method of its own so that the tallies can be garbage-collected before the
     * fits.
     */
    private static List<PairedMean> means(
            Request request, Scheme scheme, Iterable<Measurement> measurements, Set<String> warnings) {
        double z = Interval.deviationsFor(request.effort().confidence());
        List<PairedMean> means = request.method().amplifies()
                ? new AmplitudeMeans(measurements, z).means()
                : sampled(scheme, measurements, z, warnings);
        if (means.isEmpty()) {
            warnings.add("There are no usable counts, so the intervals come from bounds on the process alone.");
        }
        return means;
    }

    private static List<PairedMean> sampled(
            Scheme scheme, Iterable<Measurement> measurements, double z, Set<String> warnings) {
        ProbeTallies tallies = new ProbeTallies(measurements);
        if (scheme.extrapolates() && tallies.lacksFolded()) {
            throw new InvalidRequestException(
                    "mitigation",
                    "the circuits of zne were not run in this campaign; they run only when the request lists zne");
        }
        MitigatedMeans mitigated = new MitigatedMeans(tallies, scheme, z);
        List<PairedMean> means = mitigated.drain();
        warnings.addAll(mitigated.warnings());
        return means;
    }
}
