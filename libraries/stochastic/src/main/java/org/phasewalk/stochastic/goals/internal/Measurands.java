package org.phasewalk.stochastic.goals.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.LinearForms;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Integrand;
import org.phasewalk.stochastic.series.internal.Projection;

/** Makes the measurands of one process. Those that depend on the same combinations of the sum share one projection. */
public final class Measurands {
    private final Chain chain;
    private final int dimensions;
    private final Projection whole;
    private final Map<List<List<Double>>, Projection> projections = new HashMap<>();
    private @Nullable CandidateSums candidates;
    private boolean usesWholeSum;

    /** So many of the chain's first coordinates are the sum, and any other is its final state. */
    public Measurands(Chain chain, int dimensions) {
        this.chain = chain;
        this.dimensions = dimensions;
        whole = Projection.whole(chain, dimensions);
    }

    /** Where the whole sum can fall. It is computed on first use. */
    public Domain domain() {
        return whole.domain();
    }

    /** Whether some measurand so far needs every coordinate of the sum. */
    public boolean usesWholeSum() {
        return usesWholeSum;
    }

    /** Whether there is a measurand so far, and the sums are too many to list. */
    public boolean hasUnlistedSums() {
        return (usesWholeSum || hasProjections()) && !domain().discrete();
    }

    /** Whether some measurand so far needs fewer. */
    public boolean hasProjections() {
        return !projections.isEmpty();
    }

    CandidateSums candidates() {
        if (candidates == null) {
            candidates = new CandidateSums(domain());
        }
        return candidates;
    }

    public Measurand of(Integrand integrand) {
        Measurand.View view = new Measurand.View(whole, integrand);
        Optional<LinearForms> forms = integrand.function() instanceof Formula formula
                ? LinearForms.of(formula, dimensions)
                : Optional.empty();
        usesWholeSum |= forms.isEmpty();
        return new Measurand(
                view,
                forms.map(found -> new Measurand.View(
                                onto(found.rows()),
                                new Integrand(
                                        integrand.field(), found.reduced(), integrand.lowest(), integrand.highest())))
                        .orElse(view));
    }

    /** A function of the number of the final state. */
    public Measurand ofFinalState(Integrand integrand) {
        Measurand.View view = new Measurand.View(onto(chain.axes(dimensions, dimensions + 1)), integrand);
        return new Measurand(view, view);
    }

    /** A row that is shorter than the chain's coordinates leaves the others out. */
    private Projection onto(List<List<Double>> rows) {
        return projections.computeIfAbsent(
                rows,
                missing -> Projection.onto(
                        chain,
                        rows.stream()
                                .map(row -> Stream.concat(row.stream(), Stream.generate(() -> 0.0))
                                        .limit(chain.dimensions())
                                        .toList())
                                .toList()));
    }

    /** A formula on which no bound is known in advance. */
    public Measurand of(String field, Formula formula) {
        return of(new Integrand(field, formula, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    public Measurand atMost(String field, double threshold) {
        return of(new Integrand(field, new Threshold(threshold), 0, 1));
    }
}
