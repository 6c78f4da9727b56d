package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.phasewalk.stochastic.bounds.Range;

/** Frequencies that are worth trying on a domain. None is zero or the negative of another, whose φ would be known. */
public record Frequencies(List<List<Double>> vectors) {
    private static final int SCATTERED_PER_POINT = 2;
    private static final int FEW_POINTS = 200;

    public int pairs() {
        return vectors.size();
    }

    /** The discrete Fourier transforms of the lattice, over ever wider ranges. Each fits any function there exactly. */
    public static List<Frequencies> lattices(Domain domain, int maxPairs) {
        int last = domain.shells().inner() - 1;
        return IntStream.of(ProbabilityShells.CORE, ProbabilityShells.CORE + 2, last)
                .mapToObj(shell -> domain.shells().box(Math.min(shell, last)))
                .distinct()
                .flatMap(box -> lattice(domain, box, maxPairs).stream())
                .toList();
    }

    /**
     * The lattice's transform over half as much again as the range that holds all but 10⁻⁹. The spare room lets a long series
     * return gently to its start without leaving out any of that range, which saves shots at a fine accuracy.
     */
    public static Optional<Frequencies> paddedLattice(Domain domain, int maxPairs) {
        List<Range> padded = domain.shells().box(domain.shells().inner() - 1).stream()
                .map(range -> new Range(range.low(), range.high() + (range.high() - range.low()) / 2))
                .toList();
        return lattice(domain, padded, maxPairs).filter(frequencies -> !Fitter.adapts(domain, frequencies.pairs()));
    }

    private static Optional<Frequencies> lattice(Domain domain, List<Range> box, int maxPairs) {
        int dimensions = domain.dimensions();
        int[] counts = new int[dimensions];
        double[] fundamentals = new double[dimensions];
        double size = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            double width = box.get(axis).high() - box.get(axis).low();
            double spacing = width == 0 ? 1 : domain.spacing(axis).orElse(0.0);
            counts[axis] = (int) Math.rint(width / spacing + 1);
            fundamentals[axis] = 2 * Math.PI / (counts[axis] * spacing);
            size *= counts[axis];
        }
        if (!domain.discrete() || size < 2 || size > 2.0 * maxPairs) {
            return Optional.empty();
        }
        List<List<Double>> vectors = new ArrayList<>();
        for (int bin = 1; bin < size; bin++) {
            int[] multiples = new int[dimensions];
            int[] mirror = new int[dimensions];
            int rest = bin;
            for (int axis = 0; axis < dimensions; axis++) {
                multiples[axis] = centred(rest, counts[axis]);
                mirror[axis] = centred(-rest, counts[axis]);
                rest /= counts[axis];
            }
            if (Arrays.compare(multiples, mirror) >= 0) {
                vectors.add(vector(multiples, fundamentals));
            }
        }
        return Optional.of(new Frequencies(vectors));
    }

    private static int centred(int multiple, int count) {
        int rest = Math.floorMod(multiple, count);
        return 2 * rest > count ? rest - count : rest;
    }

    /**
     * The harmonics whose multiples add up to at most {@code order} in size, short of those that a lattice aliases.
     *
     * @param stretch how many times longer than the sum's likely range the period is
     */
    public static Optional<Frequencies> harmonics(Domain domain, double stretch, int order, int maxPairs) {
        double[] fundamentals = new double[domain.dimensions()];
        int[] highest = new int[fundamentals.length];
        for (int axis = 0; axis < fundamentals.length; axis++) {
            double width = width(domain, axis);
            double spacing = domain.spacing(axis).orElse(0.0);
            double period = width == 0 ? 1 : stretch * width + spacing;
            fundamentals[axis] = 2 * Math.PI / period;
            highest[axis] = width == 0 ? 0 : (int) Math.ceil(period / spacing / 2);
        }
        List<int[]> found = List.of(new int[fundamentals.length]);
        for (int axis = 0; axis < fundamentals.length && found.size() <= maxPairs + 1; axis++) {
            found = extended(found, axis, order, highest[axis], maxPairs + 2);
        }
        return Optional.of(new Frequencies(found.stream()
                        .skip(1)
                        .map(multiples -> vector(multiples, fundamentals))
                        .toList()))
                .filter(frequencies -> frequencies.pairs() > 0 && frequencies.pairs() <= maxPairs);
    }

    /**
     * Extends each vector of multiples along one more axis. The zero vector stays first, and the first non-zero
     * multiple of every other stays positive.
     */
    private static List<int[]> extended(List<int[]> found, int axis, int order, int highest, int most) {
        List<int[]> longer = new ArrayList<>();
        for (int[] multiples : found) {
            int used = Arrays.stream(multiples).map(Math::abs).sum();
            int reach = Math.min(highest, order - used);
            for (int multiple = used == 0 ? 0 : -reach; multiple <= reach && longer.size() < most; multiple++) {
                int[] next = multiples.clone();
                next[axis] = multiple;
                longer.add(next);
            }
        }
        return longer;
    }

    /**
     * The width that a period has to span. Where the sum has one value but for a rare event, it reaches to that event.
     */
    private static double width(Domain domain, int axis) {
        ProbabilityShells shells = domain.shells();
        return IntStream.range(Math.min(ProbabilityShells.CORE, shells.inner() - 1), shells.inner())
                .mapToObj(shell -> shells.box(shell).get(axis))
                .mapToDouble(range -> range.high() - range.low())
                .filter(width -> width > 0)
                .findFirst()
                .orElse(0);
    }

    /**
     * Quasi-random frequencies, high enough to tell the closest two of a few points apart. Their number depends on the
     * points' number alone, where that of harmonics grows as the closest gap shrinks.
     */
    public static Optional<Frequencies> scattered(Domain domain) {
        List<double[]> points = domain.points();
        if (!domain.discrete() || points.size() < 2 || points.size() > FEW_POINTS) {
            return Optional.empty();
        }
        double[] highest = IntStream.range(0, domain.dimensions())
                .mapToDouble(axis -> Math.PI / closestGap(points, axis))
                .toArray();
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(highest.length);
        List<List<Double>> vectors = new ArrayList<>();
        int pairs = SCATTERED_PER_POINT * points.size();
        for (int pair = 1; pair <= pairs; pair++) {
            double[] place = sequence.nextVector();
            // Evenly spaced frequencies would be harmonics of a short period, which folds points onto one another.
            double jitter = Math.sqrt(2) * pair * pair % 1 / pairs;
            vectors.add(IntStream.range(0, place.length)
                    .mapToObj(
                            axis -> highest[axis] * (axis == 0 ? place[axis] + jitter : 2 * (place[axis] + jitter) - 1))
                    .toList());
        }
        return Optional.of(new Frequencies(vectors));
    }

    /**
     * Frequencies that follow a function to within an error if it is constant but at a few points of a lattice, however
     * fine. Their number is about 2/error².
     */
    public static Optional<Frequencies> forSpikes(Profile profile, double error) {
        return SpikeBasis.frequenciesFor(profile, error);
    }

    private static double closestGap(List<double[]> points, int axis) {
        double[] along =
                points.stream().mapToDouble(point -> point[axis]).sorted().toArray();
        double rounding = 1e-9 * (along[along.length - 1] - along[0]);
        return IntStream.range(1, along.length)
                .mapToDouble(index -> along[index] - along[index - 1])
                .filter(gap -> gap > rounding)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<Double> vector(int[] multiples, double[] fundamentals) {
        return IntStream.range(0, multiples.length)
                .mapToObj(axis -> multiples[axis] * fundamentals[axis])
                .toList();
    }
}
