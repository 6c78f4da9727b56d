package org.phasewalk.stochastic.goals.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Projection whole;
    private final Map<List<List<Double>>, Projection> projections = new HashMap<>();
    private @Nullable CandidateSums candidates;
    private boolean usesWholeSum;

    public Measurands(Chain chain) {
        this.chain = chain;
        whole = Projection.whole(chain);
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
                ? LinearForms.of(formula, chain.dimensions())
                : Optional.empty();
        usesWholeSum |= forms.isEmpty();
        return new Measurand(
                view,
                forms.map(found -> new Measurand.View(
                                projections.computeIfAbsent(found.rows(), rows -> Projection.onto(chain, rows)),
                                new Integrand(
                                        integrand.field(), found.reduced(), integrand.lowest(), integrand.highest())))
                        .orElse(view));
    }

    /** A formula on which no bound is known in advance. */
    public Measurand of(String field, Formula formula) {
        return of(new Integrand(field, formula, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    public Measurand atMost(String field, double threshold) {
        return of(new Integrand(field, new Threshold(threshold), 0, 1));
    }
}
