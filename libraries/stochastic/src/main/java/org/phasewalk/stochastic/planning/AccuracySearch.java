package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.Profile;

/**
 * Finds the frequencies and the shares of shots that reach a group's errors most cheaply. A fit with standard deviation
 * d for one shot and a bias b needs (z·d/(error − b))² shots. Fitting and sharing alternate.
 */
final class AccuracySearch {
    /** What one more pair of circuits is reckoned to cost, in shots. */
    private static final double OVERHEAD = 128;

    private static final int FINALISTS = 3;
    private static final int SHORTLISTED = 10;
    private static final int REFITS = 3;
    private static final int REVISIONS = 2;
    private static final int ADDED = 6;
    private static final int MAX_PAIRS = 16_384;

    /** A series that is off by this many times one target's error is not fitted to the others. */
    private static final double HOPELESS = 2;

    /** The shots from which a long series is fitted thoroughly. That takes seconds, and may save a third of them. */
    private static final double WORTH_A_THOROUGH_FIT = 1e7;

    /** Limits harmonics × functions, because an analysis transforms a fine grid once for each function. */
    private static final int MAX_WORK = 1 << 19;

    /**
     * A set of frequencies, with the target that it serves worst.
     *
     * @param design null unless every target can reach its error
     */
    record Candidate(Frequencies frequencies, @Nullable SeriesDesign design, double score, SeriesTarget worst, Fit fit)
            implements FrequencySearch.Trial {
        @Override
        public boolean resolves() {
            return design != null;
        }

        boolean missesAJump(double z) {
            return design == null
                    && fit.bias() > worst.error()
                    && worst.mayJump()
                    && Bracket.helps(worst.profile(), new Fit(fit.combination(), 0, fit.series(), fit.tail()), z);
        }

        SeriesDesign orRefuse() {
            if (design != null) {
                return design;
            }
            if (worst.mayJump()) {
                throw tooRough(worst, fit.bias());
            }
            throw new OutOfReachException(
                    OutOfReachException.Obstacle.SERIES,
                    worst.position(),
                    Math.max(1, fit.bias() / worst.error()),
                    fit.tail() > fit.series()
                            ? "its function is large where the sum seldom falls, and bounds on how seldom leave more than that, whatever the shots"
                            : "its function bends too sharply for any affordable series to follow it that closely, whatever the shots");
        }
    }

    private final SeriesGroup group;
    private final Domain domain;
    private final double z;
    private final double maxShots;
    private final double balance;
    private final List<SeriesTarget> guides = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();

    /** The guide that the last candidate served worst. It is tried first, and most poor candidates need no other. */
    private int hardest;

    /** Every candidate of the last search, the best first. */
    private List<Candidate> ranked = List.of();

    /** @param maxShots the most shots allowed in total, counting each as having a variance of one */
    AccuracySearch(SeriesGroup group, double z, double maxShots, double balance) {
        this.group = group;
        domain = group.domain();
        this.z = z;
        this.maxShots = maxShots;
        this.balance = balance;
        group.sample().forEach(this::follow);
    }

    static OutOfReachException tooRough(SeriesTarget target, double bias) {
        return new OutOfReachException(
                OutOfReachException.Obstacle.SERIES,
                target.position(),
                Math.max(1, bias / target.error()),
                target.mayJump()
                        ? "its function jumps among values of the sum that are too many, or too close, for a series to tell apart, whatever the shots"
                        : "its function bends too sharply to be bounded that closely in so many dimensions, whatever the shots");
    }

    /** Searches with a sample of the target functions, then again with any others that the result fits badly. */
    Candidate best() {
        int maxHarmonics =
                Math.max(64, Math.min(MAX_PAIRS, MAX_WORK / group.targets().size()));
        return revised(() -> FrequencySearch.search(domain, MAX_PAIRS, maxHarmonics, this::with));
    }

    private Candidate revised(Supplier<List<Candidate>> ranking) {
        Candidate best = search(ranking);
        for (int revision = 0;
                revision < REVISIONS
                        && best.design() != null
                        && guides.size() < group.targets().size();
                revision++) {
            List<SeriesTarget> neglected = neglected(best.design(), best.score());
            if (neglected.isEmpty()) {
                break;
            }
            neglected.forEach(this::follow);
            best = search(ranking);
        }
        return best;
    }

    /**
     * As {@link #best}, among the frequencies that did best in another search, and a lattice transform that buys fewer shots
     * with more circuits.
     */
    Candidate bestAfter(AccuracySearch earlier) {
        List<Frequencies> shortlist = Stream.concat(
                        earlier.ranked.stream().limit(SHORTLISTED).map(Candidate::frequencies),
                        Frequencies.paddedLattice(domain, MAX_PAIRS).stream())
                .toList();
        return revised(() -> shortlist.stream()
                .map(this::with)
                .sorted(Comparator.comparingDouble(Candidate::score))
                .toList());
    }

    Candidate with(Frequencies frequencies) {
        return candidate(frequencies, ShotShares.equal(frequencies.pairs()), false);
    }

    private void follow(SeriesTarget target) {
        guides.add(target);
        profiles.add(target.profile());
    }

    private Candidate search(Supplier<List<Candidate>> ranking) {
        ranked = ranking.get();
        return ranked.stream()
                .limit(FINALISTS)
                .map(this::refined)
                .min(Comparator.comparingDouble(Candidate::score))
                .orElseThrow();
    }

    private Candidate thorough(Frequencies frequencies) {
        return candidate(frequencies, ShotShares.equal(frequencies.pairs()), true);
    }

    private Candidate refined(Candidate first) {
        if (!Fitter.adapts(domain, first.frequencies().pairs())) {
            return first.score() < WORTH_A_THOROUGH_FIT ? first : thorough(first.frequencies());
        }
        Candidate best = first;
        for (int refit = 0; refit < REFITS && best.design() != null; refit++) {
            Candidate next = candidate(best.frequencies(), best.design().shares(), true);
            if (next.score() >= best.score()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private List<SeriesTarget> neglected(SeriesDesign design, double score) {
        record Served(SeriesTarget target, double shots) {}
        Fitter fitter = fitter(design.frequencies(), design.shares());
        return group.checked().stream()
                .map(target -> new Served(
                        target, fitter.quickFit(target.profile(), shots(target)).cost(shots(target))))
                .filter(served -> served.shots() > 1.3 * score)
                .sorted(Comparator.comparingDouble(Served::shots).reversed())
                .limit(ADDED)
                .map(Served::target)
                .toList();
    }

    /** @param thorough whether to make the fits that the analysis will, rather than quick ones */
    private Candidate candidate(Frequencies frequencies, ShotShares assumed, boolean thorough) {
        Fitter fitter = fitter(frequencies, assumed);
        IntFunction<Fit> fitOf = index -> thorough
                ? fitter.fit(profiles.get(index), shots(guides.get(index)))
                : fitter.quickFit(profiles.get(index), shots(guides.get(index)));
        Fit trial = fitOf.apply(hardest);
        if (trial.bias() > HOPELESS * guides.get(hardest).error()) {
            return new Candidate(frequencies, null, trial.cost(shots(guides.get(hardest))), guides.get(hardest), trial);
        }
        List<Fit> fits = IntStream.range(0, guides.size())
                .mapToObj(index -> index == hardest ? trial : fitOf.apply(index))
                .toList();
        int worst = IntStream.range(0, fits.size())
                .boxed()
                .max(Comparator.comparingDouble(index ->
                        fits.get(index).cost(this::reach) / guides.get(index).error()))
                .orElseThrow();
        hardest = worst;
        SeriesTarget target = guides.get(worst);
        Fit fit = fits.get(worst);
        if (fit.cost(this::reach) >= target.error()) {
            return new Candidate(frequencies, null, fit.cost(shots(target)), target, fit);
        }
        SeriesDesign design = SeriesDesign.sharing(frequencies, guides, fits, z, balance);
        return new Candidate(
                frequencies, design, design.shares().shots() + OVERHEAD * frequencies.pairs(), target, fit);
    }

    private Fitter fitter(Frequencies frequencies, ShotShares shares) {
        return new Fitter(
                domain,
                IntStream.range(0, frequencies.pairs())
                        .mapToObj(pair -> new Channel(
                                new Probe(frequencies.vectors().get(pair), 0),
                                false,
                                1 / shares.ofX(pair),
                                1 / shares.ofY(pair)))
                        .toList());
    }

    /**
     * The shots that a fit needs. A fit that would need more than are allowed is ranked by how near it comes to the
     * accuracy.
     */
    private Fit.Cost shots(SeriesTarget target) {
        double error = target.error();
        return (deviation, bias) -> {
            double reach = reach(deviation, bias);
            return reach < error
                    ? Math.pow(z * deviation / (error - bias), 2)
                    : (maxShots + OVERHEAD * MAX_PAIRS) * (2 + Math.log(reach) - Math.log(error));
        };
    }

    /** The half-width that the most shots allowed would give. */
    private double reach(double deviation, double bias) {
        return z * deviation / Math.sqrt(maxShots) + bias;
    }
}
