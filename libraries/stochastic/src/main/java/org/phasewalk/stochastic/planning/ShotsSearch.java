package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.Profile;

/**
 * Chooses frequencies when each circuit's shots are given. More circuits always narrow the intervals a little, so
 * twice the circuits have to narrow them by a sixth.
 */
final class ShotsSearch {
    private static final double CIRCUIT_COST_EXPONENT = 0.25;
    private static final int MAX_LATTICE = 4096;
    private static final int MAX_HARMONICS = 512;
    /** A series whose error is below this share of a quantity's range counts as accurate, however small the noise. */
    private static final double CLOSE = 1e-4;

    /** @param scale shared by the functions whose errors are in the same units, which are a quantity's leading ones */
    private record Guide(int scale, Profile profile) {}

    private record Choice(Frequencies frequencies, double score, boolean resolves, List<Fit> fits)
            implements FrequencySearch.Trial {}

    private final Domain domain;
    private final double variance;
    private final double z;
    private final int maxPairs;
    private final Map<Integer, Double> scales = new HashMap<>();

    /** @param variance the variance of one circuit's mean, after mitigation */
    ShotsSearch(Domain domain, double variance, double z, int maxPairs) {
        this.domain = domain;
        this.maxPairs = maxPairs;
        this.variance = variance;
        this.z = z;
    }

    /** A jump that no affordable series follows is replaced by the smooth pair that the analysis will enclose it in. */
    Frequencies best(SeriesGroup group) {
        List<Guide> guides = group.sample().stream()
                .map(target ->
                        new Guide(2 * target.position() + (target.demand().leverage() > 0 ? 0 : 1), target.profile()))
                .toList();
        guides.forEach(guide -> scales.merge(
                guide.scale(),
                Math.max(Double.MIN_NORMAL, guide.profile().constant().bias()),
                Math::max));
        List<Choice> choices = search(guides);
        Choice choice = choices.stream().filter(Choice::resolves).findFirst().orElse(choices.get(0));
        List<Guide> smooth = new ArrayList<>();
        for (int index = 0; index < guides.size(); index++) {
            Guide guide = guides.get(index);
            if (!choice.resolves()
                    && Bracket.helps(guide.profile(), choice.fits().get(index), z)) {
                Bracket bracket = Bracket.around(guide.profile(), fineness());
                smooth.add(new Guide(guide.scale(), bracket.below()));
                smooth.add(new Guide(guide.scale(), bracket.above()));
            } else {
                smooth.add(guide);
            }
        }
        return (smooth.size() == guides.size() ? choice : search(smooth).get(0)).frequencies();
    }

    /**
     * The fineness of a {@link Bracket} at which its smoothing widens the interval about as much as shot noise does.
     */
    private int fineness() {
        return Integer.highestOneBit((int) Math.max(8, Math.min(128, 1 / Math.sqrt(variance))));
    }

    private List<Choice> search(List<Guide> guides) {
        return FrequencySearch.search(
                domain,
                Math.min(maxPairs, MAX_LATTICE),
                Math.min(maxPairs, MAX_HARMONICS),
                frequencies -> choice(guides, frequencies));
    }

    private Choice choice(List<Guide> guides, Frequencies frequencies) {
        Fitter fitter = new Fitter(
                domain,
                frequencies.vectors().stream()
                        .map(vector -> new Channel(new Probe(vector, 0), false, variance, variance))
                        .toList());
        Fit.Cost cost = Fit.Cost.halfWidth(z);
        List<Fit> fits = new ArrayList<>();
        double widest = CLOSE * CLOSE;
        boolean resolves = true;
        for (Guide guide : guides) {
            Fit fit = fitter.quickFit(guide.profile(), cost);
            double scale = scales.getOrDefault(guide.scale(), 1.0);
            if (!guide.profile().flat()) {
                widest = Math.max(widest, fit.cost(cost) / scale);
                resolves &= fit.bias() <= scale * Math.max(CLOSE, 2 * z * Math.sqrt(variance));
            }
            fits.add(fit);
        }
        return new Choice(frequencies, widest * Math.pow(frequencies.pairs(), CIRCUIT_COST_EXPONENT), resolves, fits);
    }
}
