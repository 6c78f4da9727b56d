package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.means.Channel;

/**
 * Finds the best series for a function among given channels. It sees their frequencies and variances and no measured
 * value, so the planner can run the very fit that the analysis will.
 */
public final class Fitter {
    private final List<SeriesBasis> bases = new ArrayList<>();

    /**
     * Prepares the fits. The planner's frequencies are always tried by themselves, so that the planned error budget
     * holds. Those that the request names have another period, so they are fitted together with the planner's only
     * where the two sets are small.
     */
    public Fitter(Domain domain, List<Channel> channels) {
        int[] named = family(channels, true);
        add(domain, channels, family(channels, false), false);
        if (named.length > 0) {
            add(
                    domain,
                    channels,
                    adapts(domain, channels.size())
                            ? IntStream.range(0, channels.size()).toArray()
                            : named,
                    true);
        }
    }

    /**
     * Whether so many X and Y pairs are few enough for least squares, which adapts a series to the shots and to missing
     * frequencies.
     */
    public static boolean adapts(Domain domain, int pairs) {
        return pairs <= RidgeBasis.capacity(domain);
    }

    private static int[] family(List<Channel> channels, boolean named) {
        return IntStream.range(0, channels.size())
                .filter(index -> channels.get(index).named() == named)
                .toArray();
    }

    private void add(Domain domain, List<Channel> channels, int[] family, boolean named) {
        if (family.length == 0) {
            return;
        }
        Optional<SeriesBasis> spikes = SpikeBasis.of(domain, channels, family);
        if (spikes.isPresent()) {
            bases.add(spikes.get());
            return;
        }
        if (adapts(domain, family.length)) {
            bases.add(new RidgeBasis(domain, channels, family));
            return;
        }
        Optional<SeriesBasis> fourier = FourierBasis.of(domain, channels, family);
        fourier.ifPresent(bases::add);
        if (named || fourier.isEmpty()) {
            int[] lowest = Arrays.stream(family)
                    .boxed()
                    .sorted(Comparator.comparingDouble(index -> frequencyNorm(channels.get(index))))
                    .limit(RidgeBasis.capacity(domain))
                    .mapToInt(Integer::intValue)
                    .toArray();
            bases.add(new RidgeBasis(domain, channels, lowest));
        }
    }

    private static double frequencyNorm(Channel channel) {
        return channel.probe().frequency().stream().mapToDouble(Math::abs).sum();
    }

    /** Whether the channels are those of {@link Frequencies#forSpikes}. */
    public boolean picksOutSpikes() {
        return bases.stream().anyMatch(SpikeBasis.class::isInstance);
    }

    public Fit fit(Profile profile, Fit.Cost cost) {
        return best(profile, cost, basis -> basis.fit(profile, cost));
    }

    /** A fit that takes less work and may be a little worse, for comparing sets of frequencies. */
    public Fit quickFit(Profile profile, Fit.Cost cost) {
        return best(profile, cost, basis -> basis.quickFit(profile, cost));
    }

    private Fit best(Profile profile, Fit.Cost cost, Function<SeriesBasis, Fit> fitting) {
        Fit best = profile.constant();
        if (profile.flat()) {
            return best;
        }
        for (SeriesBasis basis : bases) {
            Fit fit = fitting.apply(basis);
            if (fit.cost(cost) < best.cost(cost)) {
                best = fit;
            }
        }
        return best;
    }
}
