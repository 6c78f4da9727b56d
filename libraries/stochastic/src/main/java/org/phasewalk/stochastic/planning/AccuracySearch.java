package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.Profile;

/**
 * Finds the frequencies and the shares of shots that reach an accuracy most cheaply. A fit with standard deviation
 * d for one shot and a bias b needs (z·d/(error − b))² shots. Fitting and sharing alternate.
 */
final class AccuracySearch {
    /** What one more pair of circuits is reckoned to cost, in shots. */
    private static final double OVERHEAD = 128;

    private static final int FINALISTS = 3;
    private static final int REFITS = 3;
    private static final int REVISIONS = 2;
    private static final int ADDED = 6;
    private static final int MAX_PAIRS = 16_384;
    /** Limits harmonics × functions, because an analysis transforms a fine grid once for each function. */
    private static final int MAX_WORK = 1 << 19;

    /**
     * A set of frequencies with its shares.
     *
     * @param reach the half-width that the most shots allowed would give
     * @param limiting the position of the quantity that has that half-width
     * @param leverage the greatest amplitude of a series, in units of the standard deviation that it may have
     */
    record Design(
            Frequencies frequencies,
            ShotShares shares,
            double score,
            boolean resolves,
            double reach,
            int limiting,
            double leverage)
            implements FrequencySearch.Trial {}

    private final Domain domain;
    private final double error;
    private final double z;
    private final double maxShots;
    private final double balance;
    private final List<SeriesTarget> guides = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();

    /** @param maxShots the most shots allowed in total, counting each as having a variance of one */
    AccuracySearch(Domain domain, double error, double z, double maxShots, double balance) {
        this.domain = domain;
        this.error = error;
        this.z = z;
        this.maxShots = maxShots;
        this.balance = balance;
    }

    /** Searches with a sample of the target functions, then again with any others that the result fits badly. */
    Design best(SeriesTargets seriesTargets) {
        seriesTargets.sample().forEach(this::follow);
        Design design = search(seriesTargets);
        for (int revision = 0;
                revision < REVISIONS
                        && design.resolves()
                        && guides.size() < seriesTargets.all().size();
                revision++) {
            List<SeriesTarget> neglected = neglected(design, seriesTargets.all());
            if (neglected.isEmpty()) {
                break;
            }
            neglected.forEach(this::follow);
            design = search(seriesTargets);
        }
        return design;
    }

    private void follow(SeriesTarget seriesTarget) {
        guides.add(seriesTarget);
        profiles.add(new Profile(domain, seriesTarget.integrand()));
    }

    private Design search(SeriesTargets seriesTargets) {
        int maxHarmonics =
                Math.max(64, Math.min(MAX_PAIRS, MAX_WORK / seriesTargets.all().size()));
        return FrequencySearch.search(
                        domain,
                        MAX_PAIRS,
                        maxHarmonics,
                        frequencies -> design(frequencies, ShotShares.equal(frequencies.pairs())))
                .stream()
                .limit(FINALISTS)
                .map(this::refined)
                .min(Comparator.comparingDouble(Design::score))
                .orElseThrow();
    }

    private Design refined(Design first) {
        Design best = first;
        for (int refit = 0;
                refit < REFITS
                        && first.resolves()
                        && Fitter.adapts(domain, first.frequencies().pairs());
                refit++) {
            Design next = design(best.frequencies(), best.shares());
            if (next.score() >= best.score()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private List<SeriesTarget> neglected(Design design, List<SeriesTarget> seriesTargets) {
        record Served(SeriesTarget seriesTarget, double shots) {}
        Fitter fitter = fitter(design.frequencies(), design.shares());
        return seriesTargets.stream()
                .map(seriesTarget -> new Served(
                        seriesTarget,
                        fitter.fit(new Profile(domain, seriesTarget.integrand()), this::shots)
                                .cost(this::shots)))
                .filter(served -> served.shots() > 1.3 * design.score())
                .sorted(Comparator.comparingDouble(Served::shots).reversed())
                .limit(ADDED)
                .map(Served::seriesTarget)
                .toList();
    }

    private Design design(Frequencies frequencies, ShotShares assumed) {
        Fitter fitter = fitter(frequencies, assumed);
        List<Fit> fits = profiles.stream()
                .map(profile -> fitter.fit(profile, this::shots))
                .toList();
        int worst = IntStream.range(0, fits.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> fits.get(index).cost(this::reach)))
                .orElseThrow();
        double reach = fits.get(worst).cost(this::reach);
        int limiting = guides.get(worst).position();
        if (reach >= error) {
            return new Design(frequencies, assumed, fits.get(worst).cost(this::shots), false, reach, limiting, 0);
        }
        List<ShotShares.Need> needs = fits.stream()
                .map(fit -> new ShotShares.Need(fit.combination(), (error - fit.bias()) / z))
                .toList();
        ShotShares shares = ShotShares.best(frequencies.pairs(), needs, balance);
        double leverage = needs.stream()
                .mapToDouble(need -> need.combination().amplitude() / need.deviation())
                .max()
                .orElseThrow();
        return new Design(
                frequencies, shares, shares.shots() + OVERHEAD * frequencies.pairs(), true, reach, limiting, leverage);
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
    private double shots(double deviation, double bias) {
        double reach = reach(deviation, bias);
        return reach < error
                ? Math.pow(z * deviation / (error - bias), 2)
                : (maxShots + OVERHEAD * MAX_PAIRS) * (2 + Math.log(reach) - Math.log(error));
    }

    private double reach(double deviation, double bias) {
        return z * deviation / Math.sqrt(maxShots) + bias;
    }
}
