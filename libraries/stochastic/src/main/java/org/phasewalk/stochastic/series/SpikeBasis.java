package org.phasewalk.stochastic.series;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;

/**
 * A series for a function that is constant but at a few points of a lattice too large to invert, such as {@code x == 0}
 * for a book in dollars and cents. For a prime p with primitive root g, the p − 1 angles θₖ = 2π(gᵏ/p + k/(p − 1)) make
 * Σ exp(iθₖn) a Gauss sum. Its modulus is at most √p for every whole n with 0 &lt; |n| &lt; p(p − 1). So the mean of these
 * waves is 1 at one lattice point, and within about 1/√p of 0 at all the others.
 */
final class SpikeBasis implements SeriesBasis {
    private static final int MIN_PRIME = 1009;
    private static final int MAX_PRIME = 200_000;
    private static final int MAX_SPIKES = 64;
    private static final int MAX_REGIONS = 4096;

    /** The share of an accuracy that is left to the series' error. Shots are far cheaper than further frequencies. */
    private static final double SERIES_SHARE = 0.75;

    /** A lattice point, less the origin, and the function's value there. */
    private record Spike(Region point, double value) {}

    /** A function that has the value {@code level} everywhere but at its spikes. */
    private record Spikes(double level, List<Spike> spikes) {
        double height() {
            return spikes.stream()
                    .mapToDouble(spike -> Math.abs(spike.value() - level))
                    .sum();
        }
    }

    private final Region likely;
    private final List<Channel> channels;
    private final int[] chosen;

    private SpikeBasis(Region likely, List<Channel> channels, int[] chosen) {
        this.likely = likely;
        this.channels = channels;
        this.chosen = chosen;
    }

    /** Empty unless the chosen channels are, in order, all the frequencies of one prime. */
    static Optional<SeriesBasis> of(Domain domain, List<Channel> channels, int[] chosen) {
        int prime = chosen.length + 1;
        if (prime < MIN_PRIME || primeFrom(prime) != prime) {
            return Optional.empty();
        }
        Region likely = likely(domain);
        if (likely.points() > prime * (prime - 1.0)) {
            return Optional.empty();
        }
        List<List<Double>> wanted = frequencies(likely, prime);
        boolean measured = IntStream.range(0, chosen.length)
                .allMatch(index -> same(
                        wanted.get(index), channels.get(chosen[index]).probe().frequency()));
        return measured ? Optional.of(new SpikeBasis(likely, channels, chosen)) : Optional.empty();
    }

    private static boolean same(List<Double> one, List<Double> other) {
        return IntStream.range(0, one.size())
                .allMatch(axis -> Math.abs(one.get(axis) - other.get(axis)) <= 1e-14 * Math.abs(one.get(axis)));
    }

    /** The frequencies that follow a function to within an error; empty unless it has only spikes, and they are affordable. */
    static Optional<Frequencies> frequenciesFor(Profile profile, double error) {
        Region likely = likely(profile.domain());
        return spikes(likely, profile)
                .map(found -> Math.max(
                        Math.pow(found.height() / (SERIES_SHARE * error), 2) + 2, Math.sqrt(likely.points()) + 1))
                .filter(least -> least <= MAX_PRIME)
                .map(least -> primeFrom((int) Math.max(MIN_PRIME, Math.ceil(least))))
                .map(prime -> new Frequencies(frequencies(likely, prime)));
    }

    private static Region likely(Domain domain) {
        return Region.within(domain, domain.shells().box(domain.shells().inner() - 1))
                .orElseThrow();
    }

    /** The lattice points of several axes are numbered row by row, which turns each angle into a vector. */
    private static List<List<Double>> frequencies(Region likely, int prime) {
        long period = prime * (prime - 1L);
        int root = primitiveRoot(prime);
        List<List<Double>> vectors = new ArrayList<>();
        long power = 1;
        for (long exponent = 0; exponent < prime - 1; exponent++) {
            long multiple = (power * (prime - 1) + exponent * prime) % period;
            List<Double> vector = new ArrayList<>();
            for (int axis = 0; axis < likely.box().size(); axis++) {
                double turn =
                        2 * Math.PI * (double) (2 * multiple > period ? multiple - period : multiple) / (double) period;
                vector.add(
                        turn / likely.domain().fineLattice(axis).orElseThrow().spacing());
                multiple = BigInteger.valueOf(multiple)
                        .multiply(BigInteger.valueOf((long) likely.points(axis)))
                        .mod(BigInteger.valueOf(period))
                        .longValue();
            }
            vectors.add(vector);
            power = power * root % prime;
        }
        return vectors;
    }

    private static int primeFrom(int least) {
        return BigInteger.valueOf(least - 1L).nextProbablePrime().intValueExact();
    }

    /** The least number whose powers run through every residue before they return to 1. */
    private static int primitiveRoot(int prime) {
        return IntStream.range(2, prime)
                .filter(root -> LongStream.iterate(root, power -> power != 1, power -> power * root % prime)
                                .count()
                        == prime - 2)
                .findFirst()
                .orElseThrow();
    }

    /** Halves the lattice until each part is a single point, or is proved to have the value that most of it has. */
    private static Optional<Spikes> spikes(Region likely, Profile profile) {
        if (Double.isInfinite(likely.points())
                || !(profile.integrand().function() instanceof BoundedFunction function)) {
            return Optional.empty();
        }
        double level = Double.NaN;
        List<Spike> spikes = new ArrayList<>();
        Deque<Region> open = new ArrayDeque<>(List.of(likely));
        for (int visited = 0; visited < MAX_REGIONS && !open.isEmpty() && spikes.size() <= MAX_SPIKES; visited++) {
            Region region = open.remove();
            RealInterval values = region.values(function);
            level = Double.isNaN(level) && values.isPoint() ? values.low() : level;
            if (values.isPoint() && values.low() == level) {
                continue;
            }
            if (region.points() > 1) {
                open.addAll(region.halves());
            } else {
                spikes.add(new Spike(region, values.low()));
            }
        }
        return Optional.of(new Spikes(level, spikes))
                .filter(found -> open.isEmpty() && !spikes.isEmpty() && Double.isFinite(found.height()));
    }

    @Override
    public Fit fit(Profile profile, Fit.Cost cost) {
        return spikes(likely, profile).map(found -> fit(profile, found)).orElseGet(profile::constant);
    }

    private Fit fit(Profile profile, Spikes found) {
        List<Combination.Term> terms = new ArrayList<>(chosen.length);
        List<double[]> points =
                found.spikes().stream().map(spike -> spike.point().corner()).toList();
        for (int channel : chosen) {
            double onX = 0;
            double onY = 0;
            for (int spike = 0; spike < points.size(); spike++) {
                double weight = (found.spikes().get(spike).value() - found.level()) / chosen.length;
                double angle = channels.get(channel).probe().angleAt(points.get(spike));
                onX += weight * Math.cos(angle);
                onY += weight * Math.sin(angle);
            }
            terms.add(new Combination.Term(channel, onX, onY));
        }
        double error = found.height() * (Math.sqrt(chosen.length + 1.0) / chosen.length + angleRounding());
        return profile.fitWithin(terms, new Combination(0, terms).deviation(channels), found.level(), error);
    }

    /** The waves turn by up to π for each lattice point, so their angles are large, and lose that many digits. */
    private double angleRounding() {
        return IntStream.range(0, likely.box().size())
                .mapToDouble(axis -> {
                    Range range = likely.domain().certain(axis);
                    return 4e-14
                            * (range.high() - range.low())
                            / likely.domain().fineLattice(axis).orElseThrow().spacing();
                })
                .sum();
    }
}
