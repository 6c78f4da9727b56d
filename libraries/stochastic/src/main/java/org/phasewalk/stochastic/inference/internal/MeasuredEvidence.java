package org.phasewalk.stochastic.inference.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasewalk.stochastic.goals.internal.AdjacentAtoms;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.goals.internal.SplitFunction;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Profile;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/**
 * Intervals for means, each from whichever series and technique give the narrowest. The choice is by width
 * alone. With no series at all, the intervals are what bounds on the process give.
 */
public final class MeasuredEvidence implements Evidence {
    /** No round smooths over less than this share of the radius before it, since the gap may not shrink in proportion. */
    private static final double MIN_RADIUS_RATIO = 0.125;

    /** The share of the sum's likely range to smooth over when nothing is known of the gap. */
    private static final double FIRST_RADIUS = 1 / 64.0;

    private final List<SeriesMeans> measured;
    private final double z;
    private final double enough;
    private final Map<Measurand, MeanBounds> known = new HashMap<>();

    /**
     * @param z the normal quantile of the confidence wanted
     * @param enough a half-width at which the search for a narrower interval may stop
     */
    public MeasuredEvidence(List<SeriesMeans> measured, double z, double enough) {
        this.measured = measured;
        this.z = z;
        this.enough = enough;
    }

    /** What bounds on the process prove with no shot at all. */
    public static Evidence prior() {
        return new MeasuredEvidence(List.of(), 0, 0);
    }

    @Override
    public MeanBounds bounds(Measurand function) {
        return known.computeIfAbsent(function, this::narrowest);
    }

    private MeanBounds narrowest(Measurand function) {
        Profile profile = function.narrowest().profile();
        Interval prior = profile.constant().over(List.of(), z);
        List<MeanBounds> found = new ArrayList<>(List.of(MeanBounds.unsmoothed(prior)));
        for (SeriesMeans series : profile.flat() ? List.<SeriesMeans>of() : measured) {
            SeriesMeans.Basis basis = series.basis(function.narrowest().projection(), z);
            boolean main = series.label() == SeriesMeans.MAIN;
            Optional<MeanBounds> step = byStep(function.narrowest(), basis, profile.possible(prior));
            step.ifPresent(found::add);
            if (!basis.means.isEmpty()
                    && (main
                            || step.isEmpty()
                            || function.narrowest().projection().domain().discrete())) {
                found.addAll(byFit(
                        profile,
                        function.narrowest(),
                        basis,
                        main || (step.isEmpty() && function.threshold().isEmpty())));
            }
            // Only the main series may have been chosen for the whole sum, and then serve a projection's function too.
            if (main && basis.means.size() < series.means().size()) {
                Measurand.View whole = function.whole();
                found.addAll(byFit(whole.profile(), whole, series.basis(whole.projection(), z), false));
            }
        }
        MeanBounds best = Collections.min(
                found, Comparator.comparingDouble(bounds -> bounds.interval().halfWidth()));
        return new MeanBounds(profile.possible(best.interval()), best.radius(), best.gap(), best.countsAtoms());
    }

    private List<MeanBounds> byFit(Profile profile, Measurand.View view, SeriesMeans.Basis basis, boolean mayBracket) {
        Fit.Cost cost = Fit.Cost.halfWidth(z);
        Fit fit = basis.fitter().fit(profile, cost);
        List<MeanBounds> found = new ArrayList<>(List.of(MeanBounds.unsmoothed(fit.over(basis.means, z))));
        if (mayBracket && fit.cost(cost) > enough && Bracket.helps(profile, fit, z)) {
            Domain domain = view.projection().domain();
            double narrowest = Double.POSITIVE_INFINITY;
            for (int fineness : Bracket.finenesses(domain)) {
                Bracket.Fits fits = Bracket.around(profile, fineness).fit(basis.fitter(), cost);
                MeanBounds bounds = between(
                        fits.below().over(basis.means, z),
                        fits.above().over(basis.means, z),
                        domain.likelyWidth(0) / fineness,
                        false);
                found.add(bounds);
                narrowest = Math.min(narrowest, bounds.interval().halfWidth());
                if (bounds.interval().halfWidth() > 2 * narrowest) {
                    break;
                }
            }
        }
        return found;
    }

    private Optional<MeanBounds> byStep(Measurand.View view, SeriesMeans.Basis basis, Interval prior) {
        return basis.step()
                .flatMap(step -> SplitFunction.of(view, step.covered()).map(split -> {
                    Bracket.Fits fits = split.fit(step, basis.channels, basis::fitter, Fit.Cost.halfWidth(z));
                    Interval smoothBelow = fits.below().over(basis.means, z);
                    Interval smoothAbove = fits.above().over(basis.means, z);
                    Interval lower = smoothBelow;
                    Interval upper = smoothAbove;
                    for (SplitFunction.Jump jump : split.jumps()) {
                        Optional<AdjacentAtoms> atoms = AdjacentAtoms.of(view, jump);
                        // The lower series counts the sum beside a jump on the lower side of it, and the upper series
                        // on the upper.
                        boolean falls = jump.height() > 0;
                        lower = moved(
                                lower,
                                Math.abs(jump.height()),
                                atoms.map(falls ? AdjacentAtoms::below : AdjacentAtoms::above),
                                step);
                        upper = moved(
                                upper,
                                -Math.abs(jump.height()),
                                atoms.map(falls ? AdjacentAtoms::above : AdjacentAtoms::below),
                                step);
                    }
                    // Beside a likely sum the gap is wide, and bounds on the process may
                    // be the better of the two on one side.
                    return between(
                            lower.within(prior.low(), prior.high()),
                            upper.within(prior.low(), prior.high()),
                            step.radius(),
                            !lower.equals(smoothBelow) || !upper.equals(smoothAbove));
                }));
    }

    /** Moves a bound by an atom that it has on the wrong side, if a series that picks out single sums has found one there. */
    private Interval moved(Interval bound, double height, Optional<Measurand> atom, SmoothedStep step) {
        return atom.map(Measurand::narrowest)
                .flatMap(view -> chanceOf(view)
                        .filter(chance -> chance.low() > 0)
                        .map(chance -> {
                            double spacing = view.projection()
                                    .domain()
                                    .fineLattice(0)
                                    .orElseThrow()
                                    .spacing();
                            double weight = height * step.shareMissedAt(spacing);
                            double value = bound.value() + weight * chance.value();
                            return new Interval(
                                    value,
                                    Math.min(value, bound.low() + weight * chance.low()),
                                    Math.max(value, bound.high() + weight * chance.low()));
                        }))
                .orElse(bound);
    }

    private Optional<Interval> chanceOf(Measurand.View atom) {
        return measured.stream()
                .filter(series -> series.label() != SeriesMeans.MAIN)
                .map(series -> series.basis(atom.projection(), z))
                .filter(basis -> basis.step().isEmpty() && basis.fitter().picksOutSpikes())
                .map(basis -> basis.fitter()
                        .fit(atom.profile(), Fit.Cost.halfWidth(z))
                        .over(basis.means, z))
                .min(Comparator.comparingDouble(Interval::halfWidth));
    }

    private static MeanBounds between(Interval lower, Interval upper, double radius, boolean countsAtoms) {
        return new MeanBounds(
                Bracket.between(lower, upper), radius, Math.max(0, upper.value() - lower.value()) / 2, countsAtoms);
    }

    @Override
    public double radiusFor(Measurand function, double gap) {
        MeanBounds bounds = bounds(function);
        if (bounds.radius() == 0) {
            return FIRST_RADIUS * function.narrowest().projection().domain().likelyWidth(0);
        }
        return bounds.gap() <= gap ? bounds.radius() : bounds.radius() * Math.max(MIN_RADIUS_RATIO, gap / bounds.gap());
    }
}
