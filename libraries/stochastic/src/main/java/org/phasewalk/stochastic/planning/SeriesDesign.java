package org.phasewalk.stochastic.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.Profile;

/**
 * The frequencies of one group, and the shares of shots with which they reach its targets' errors.
 *
 * @param limiting the position of the quantity that needs the most shots
 * @param leverage the greatest amplitude of a series, in units of the standard deviation that it may have
 */
record SeriesDesign(Frequencies frequencies, ShotShares shares, int limiting, double leverage) {
    /** What the shots of a search may come to when it asks what an accuracy would cost if there were no limit. */
    private static final double UNLIMITED = 1e18;

    /** A design that takes this share of the limit may have been steered by it, and a free search may do better. */
    private static final double NEAR_THE_LIMIT = 0.01;

    /** Scores that differ by less than this are a toss-up once the shots are rounded and checked. */
    private static final double WORTH_CHANGING = 0.95;

    /** How many times over the limit a lower bound on the shots must be for no search to be made. */
    private static final double HOPELESS = 100;

    /**
     * @param maxShots the most shots allowed in total, counting each as having a variance of one
     * @param balance the smallest ratio allowed between the shots of a probe's X and Y circuits
     * @throws OutOfReachException if no series is close enough to some function
     */
    static SeriesDesign of(SeriesGroup group, double z, double maxShots, double balance) {
        return switch (group.technique()) {
            case DIRECT -> fitted(group, z, maxShots, balance);
            case SPIKES -> {
                Frequencies most = group.targets().stream()
                        .map(target -> Frequencies.forSpikes(target.profile(), target.error())
                                .orElseThrow())
                        .max(Comparator.comparingInt(Frequencies::pairs))
                        .orElseThrow();
                yield new AccuracySearch(group, z, UNLIMITED, balance)
                        .with(most)
                        .orRefuse();
            }
            case STEP -> StepSearch.design(group, z);
        };
    }

    /** Shares shots among frequencies so that each fit's noise fills what its bias leaves of its target's error. */
    static SeriesDesign sharing(
            Frequencies frequencies, List<SeriesTarget> targets, List<Fit> fits, double z, double balance) {
        List<ShotShares.Need> needs = IntStream.range(0, fits.size())
                .mapToObj(index -> new ShotShares.Need(
                        fits.get(index).combination(),
                        (targets.get(index).error() - fits.get(index).bias()) / z))
                .toList();
        IntToDoubleFunction leverage = index ->
                needs.get(index).combination().amplitude() / needs.get(index).deviation();
        int limiting = IntStream.range(0, needs.size())
                .boxed()
                .max(Comparator.comparingDouble(leverage::applyAsDouble))
                .orElseThrow();
        return new SeriesDesign(
                frequencies,
                ShotShares.best(frequencies.pairs(), needs, balance),
                targets.get(limiting).position(),
                leverage.applyAsDouble(limiting));
    }

    /**
     * A search ranks frequencies by the shots that they need when those are shared equally, which can be many times what
     * they need in the end. So near the limit it would pass over the best, and its leaders are ranked again without one.
     */
    private static SeriesDesign fitted(SeriesGroup group, double z, double maxShots, double balance) {
        group.sample().forEach(target -> requireHope(target, z, maxShots));
        AccuracySearch search = new AccuracySearch(group, z, maxShots, balance);
        AccuracySearch.Candidate limited = search.best();
        if ((limited.resolves() && limited.score() < NEAR_THE_LIMIT * maxShots) || limited.missesAJump(z)) {
            return limited.orRefuse();
        }
        AccuracySearch.Candidate free = new AccuracySearch(group, z, UNLIMITED, balance).bestAfter(search);
        return (limited.resolves() && WORTH_CHANGING * limited.score() <= free.score() ? limited : free).orRefuse();
    }

    /**
     * Saves a search that must fail. A series cannot undo a function's roughness, and its amplitude is at least the
     * function's swing where the sum most likely falls.
     */
    private static void requireHope(SeriesTarget target, double z, double maxShots) {
        Profile profile = target.profile();
        double errorOfConstant = profile.constant().series();
        double fewest = Math.pow(z * (errorOfConstant / target.error() - 1), 2);
        if (errorOfConstant > target.error() && fewest > HOPELESS * maxShots) {
            throw new OutOfReachException(
                    OutOfReachException.Obstacle.SHOTS,
                    target.position(),
                    Math.sqrt(fewest / maxShots),
                    String.format(
                            Locale.ROOT,
                            "that would take over %.2g times the shots that a campaign may have",
                            fewest / maxShots));
        }
        if (profile.roughness() >= target.error()) {
            throw AccuracySearch.tooRough(target, profile.roughness());
        }
    }
}
