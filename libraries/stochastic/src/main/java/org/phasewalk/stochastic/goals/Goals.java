package org.phasewalk.stochastic.goals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasewalk.stochastic.goals.internal.MeanEstimand;
import org.phasewalk.stochastic.goals.internal.Measurands;
import org.phasewalk.stochastic.goals.internal.QuantityRequirements;
import org.phasewalk.stochastic.goals.internal.Threshold;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Integrand;

/** Restates a request's quantities as means of functions of the sum. The planner and the analysis both read these. */
public final class Goals {
    private static final int MAX_LIKELY_SUMS = 4096;
    private static final int MAX_LISTED_SUMS = 16_384;

    private final Request request;
    private final Measurands measurands;

    public Goals(Request request) {
        this(
                request,
                new Measurands(request.process().chain(), request.process().sumDimensions()));
    }

    private Goals(Request request, Measurands measurands) {
        this.request = request;
        this.measurands = measurands;
    }

    /** The goals of the same request under other tolerances. They share all that is known of the process. */
    public Goals withTolerances(Map<Integer, Tolerance> tolerances) {
        return new Goals(request.withTolerances(tolerances), measurands);
    }

    /**
     * Where the sum can fall. It is computed on first use, since a request that names all its frequencies never needs
     * it.
     */
    public Domain domain() {
        return measurands.domain();
    }

    /** Like its type, this is not part of the stable API. */
    public Measurands measurands() {
        return measurands;
    }

    /** The path of a quantity in the request. */
    public static String field(int position) {
        return "estimate[" + position + "]";
    }

    /** For each point of a quantity's result, the function whose mean it is. Empty where the points are no such means. */
    public List<Integrand> integrands(int position) {
        return requirements(position).estimands().stream()
                .flatMap(estimand ->
                        estimand instanceof MeanEstimand mean ? Stream.of(mean.integrand()) : Stream.empty())
                .toList();
    }

    /** What has to be measured for the quantity at this position. Like its type, this is not part of the stable API. */
    public QuantityRequirements requirements(int position) {
        return request.estimate().get(position).accept(new RequirementsVisitor(request, this, position));
    }

    /** The function whose mean is P(S ≤ threshold). */
    public static Integrand atMost(int position, double threshold) {
        return new Integrand(field(position), new Threshold(threshold), 0, 1);
    }

    /**
     * The sums that a distribution lists: all of them or, if there are very many, those that hold all but 10⁻⁹ of the
     * probability.
     */
    public List<double[]> outcomes(int position) {
        if (!domain().discrete() || domain().sums().size() > MAX_LIKELY_SUMS) {
            throw new InvalidRequestException(
                    field(position),
                    "the sum has more than %d likely values, too many for a distribution; ask for a probability or a quantile"
                            .formatted(MAX_LIKELY_SUMS));
        }
        return domain().support().filter(all -> all.size() <= MAX_LISTED_SUMS).orElse(domain().sums());
    }

    /** Whether a distribution leaves out sums that can occur. */
    public boolean omitsOutcomes() {
        return domain().support().filter(all -> all.size() <= MAX_LISTED_SUMS).isEmpty();
    }
}
