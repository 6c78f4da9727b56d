package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.planning.CoverageWarnings;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;

/** Answers a request from stored counts. It knows nothing of the plan, so any question can be put to any counts. */
public final class Estimator {
    /** Some series' means, with an index of the frequencies that the request names. */
    private record Means(List<SeriesMeans> series, NamedProbeIndex probes) {}

    private final Request request;
    private final Goals goals;
    private final ExactPoints exact;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Values, and what is said of their accuracy, come from the means with their shot noise alone. */
    private final Means sampled;

    /** The same means with the errors that twirls and checks show, which can only widen an interval. Null if there are none. */
    private final @Nullable Means onDevice;

    private final boolean checked;
    private boolean limitedByDevice;

    private Estimator(Request request, Iterable<Measurement> measurements) {
        this.request = request;
        Set<String> ofMitigation = new LinkedHashSet<>();
        List<SeriesMeans> series = MeasuredMeans.of(request, measurements, ofMitigation);
        long unchecked =
                means(series).filter(mean -> mean.device().check() == null).count();
        checked = unchecked < means(series).count();
        warnings.addAll(request.warnings());
        warnings.addAll(CoverageWarnings.of(
                request,
                request.backend().kind().isNoisy(),
                checked,
                means(series).anyMatch(mean -> mean.device().isTwirled())));
        warnings.addAll(ofMitigation);
        if (series.isEmpty()) {
            warnings.add("There are no usable counts, so the intervals come from bounds on the process alone.");
        }
        if (checked && unchecked > 0) {
            warnings.add(
                    "check: %d of the %d frequencies have too few check counts, so the intervals that rest on them may not cover the device's bias."
                            .formatted(unchecked, means(series).count()));
        }
        goals = new Goals(request);
        exact = new ExactPoints(request, goals);
        double z = Interval.deviationsFor(request.effort().confidence());
        List<SeriesMeans> plain =
                series.stream().map(SeriesMeans::withoutDeviceErrors).toList();
        sampled = new Means(plain, new NamedProbeIndex(plain, z));
        onDevice = series.stream().anyMatch(SeriesMeans::hasDeviceErrors)
                ? new Means(series, new NamedProbeIndex(series, z))
                : null;
    }

    /**
     * A pure function of its arguments. The counts may be a part of what was planned, or none.
     *
     * @throws InvalidRequestException if a function is undefined where the sum can fall, or a mitigation cannot apply
     */
    public static Findings analyse(Request request, Iterable<Measurement> measurements) {
        Mitigations.requireApplicable(request);
        List<String> labels = Scheme.of(request.mitigation()).labels();
        return new Estimator(request, measurements)
                .findings(request.backend().kind().isNoisy() ? labels : List.of());
    }

    private static Stream<PairedMean> means(List<SeriesMeans> series) {
        return series.stream().flatMap(each -> each.means().stream());
    }

    private Findings findings(List<String> mitigation) {
        List<QuantityResult> results = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            Quantity quantity = request.estimate().get(position);
            results.add(new QuantityResult(
                    quantity.type(),
                    quantity.accept(new PointLayouts(goals, position)).points().apply(estimates(position))));
        }
        String limitedBy = limitedByDevice ? Findings.DEVICE : checked ? Findings.SHOTS : null;
        return new Findings(mitigation, List.copyOf(warnings), List.copyOf(results), limitedBy);
    }

    private List<Estimate> estimates(int position) {
        QuantityEstimator byShots = estimator(position, sampled);
        QuantityEstimator withDevice = onDevice == null ? byShots : estimator(position, onDevice);
        // Every interval is finished before its exact value is computed and set beside it.
        List<Finding> findings = byShots.findings();
        List<Finding> wider = onDevice == null ? findings : withDevice.findings();
        double[] truths = exact.of(position);
        DeviceAllowance allowance = new DeviceAllowance();
        List<Estimate> estimates = new ArrayList<>(findings.size());
        for (int index = 0; index < findings.size(); index++) {
            Finding finding = findings.get(index);
            Finding widened = onDevice == null ? finding : finding.widenedTo(wider.get(index));
            double bias = allowance.add(finding, widened);
            estimates.add(widened.beside(truths[index], checked ? bias : null));
        }
        warnings.addAll(byShots.warnings());
        withDevice.contradiction().ifPresent(warnings::add);
        if (allowance.outweighsShots()) {
            limitedByDevice = true;
            warnings.add(allowance.warning(position));
        }
        return estimates;
    }

    private QuantityEstimator estimator(int position, Means means) {
        return new QuantityEstimator(request, position, goals, means.series(), means.probes());
    }
}
