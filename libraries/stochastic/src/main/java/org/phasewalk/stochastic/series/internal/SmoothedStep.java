package org.phasewalk.stochastic.series.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Frequencies;

/**
 * The series, in closed form, of a step that is smoothed by a Gaussian. It serves a distribution function whose jumps lie
 * too close to follow. The smoothed step is within a leak of 1 from {@link #radius} below its threshold, and of 0 from as
 * far above. So its mean at t − radius bounds P(S ≤ t) from below, and its mean at t + radius from above.
 *
 * <p>With harmonics k = 1…K of a period P = 2π/ω, the function is a plateau from a to t:
 * (t − a)/P + Σ [wₖ sin kω(t − x) − uₖ sin kω(a − x)]/πk. The weights wₖ and uₖ are the transforms of the Gaussians that
 * smooth its two edges. The edge at a is wide, and lies in the part of the period where the sum is unlikely to fall.
 */
public final class SmoothedStep {
    public static final int MAX_HARMONICS = 16_384;
    private static final int MIN_HARMONICS = 24;

    /** The least ratio of the period to the range that it covers. The rest is left for the wide edge. */
    private static final double STRETCH = 1.25;

    /** The share of the allowed error that each of the Gaussian's tails and the omitted harmonics may take. */
    private static final double LEAK = 0.0125;

    private static final double MAX_LEAK = 0.01;

    /** The share of the allowed error that the chance of a sum outside the covered range may take. */
    private static final double MISS = 0.01;

    private static final double USUAL_MISS = 1e-7;
    private static final double MIN_MISS = 1e-14;

    /** Covers a projection's rounding of frequencies and shifts, and that of the series' own sum. */
    private static final double ROUNDING = 1e-8;

    private final double origin;
    private final double fundamental;
    private final int[] channels;
    private final Range covered;
    private final double radius;
    private final double leak;
    private final double miss;
    private final double start;
    private final double[] sharp;
    private final double[] wideOnX;
    private final double[] wideOnY;

    private SmoothedStep(Domain domain, double fundamental, int[] channels, double miss, double leak) {
        origin = domain.origin().get(0);
        this.fundamental = fundamental;
        this.channels = channels;
        this.miss = miss;
        this.leak = leak;
        covered = domain.bounds().likelyRange(0, miss);
        double deviations = deviations(leak);
        double free = 2 * Math.PI / fundamental - (covered.high() - covered.low());
        radius = deviations * deviations / (channels.length * fundamental);
        start = covered.low() - free / 2;
        sharp = new double[channels.length];
        wideOnX = new double[channels.length];
        wideOnY = new double[channels.length];
        for (int index = 0; index < channels.length; index++) {
            double frequency = (index + 1) * fundamental;
            sharp[index] = gaussian(frequency * radius / deviations) / (Math.PI * (index + 1));
            double wide = gaussian(frequency * free / 2 / deviations) / (Math.PI * (index + 1));
            wideOnX[index] = wide * Math.sin(frequency * start);
            wideOnY[index] = -wide * Math.cos(frequency * start);
        }
    }

    private static double gaussian(double deviations) {
        return Math.exp(-deviations * deviations / 2);
    }

    private static double deviations(double leak) {
        return NormalDistribution.of(0, 1).inverseSurvivalProbability(leak);
    }

    /** The harmonics that give about this radius, for a mean that is to be measured to within an error. */
    public static Frequencies frequencies(Domain domain, double radius, double error) {
        double likely = width(domain, miss(error));
        // A sum that almost surely has one value takes any period.
        double width = likely > 0 ? likely : Math.max(1, width(domain, 0));
        double period = 1.001 * STRETCH * width;
        double fundamental = 2 * Math.PI / period;
        double product = Math.pow(deviations(leak(error)), 2) / fundamental;
        // Each of the wide edge's halves has to clear the sharp edge, with room for a smaller leak in the analysis.
        double harmonics = product / Math.min(radius, (period - width) / 6);
        return new Frequencies(IntStream.rangeClosed(1, (int) Math.min(MAX_HARMONICS, Math.ceil(harmonics)))
                .mapToObj(multiple -> List.of(multiple * fundamental))
                .toList());
    }

    private static double leak(double error) {
        return Math.max(MIN_MISS, Math.min(MAX_LEAK, LEAK * error));
    }

    /** It is the same for all ordinary errors, so that a campaign's rounds share their frequencies and add up. */
    private static double miss(double error) {
        return Math.max(MIN_MISS, Math.min(USUAL_MISS, Math.pow(10, Math.floor(Math.log10(MISS * error)))));
    }

    /** The whole sums that the harmonics for any ordinary error cover. */
    public static Range usualRange(Domain domain) {
        Range range = domain.bounds().likelyRange(0, USUAL_MISS);
        return new Range(domain.origin().get(0) + range.low(), domain.origin().get(0) + range.high());
    }

    private static double width(Domain domain, double miss) {
        Range range = domain.bounds().likelyRange(0, miss);
        return range.high() - range.low();
    }

    /**
     * The step that these channels can measure, with a leak that suits their noise. It is empty unless they hold the first
     * harmonics of a period that is longer than the sum's likely range. Only their variances are looked at.
     */
    public static Optional<SmoothedStep> measuredBy(Domain domain, List<Channel> channels, double z) {
        int[] harmonics = domain.dimensions() == 1 ? harmonics(channels) : new int[0];
        if (harmonics.length < MIN_HARMONICS) {
            return Optional.empty();
        }
        double variance = 0;
        for (int index = 0; index < harmonics.length; index++) {
            Channel channel = channels.get(harmonics[index]);
            double size = gaussian(4.0 * (index + 1) / harmonics.length) / (Math.PI * (index + 1));
            variance += size * size * (channel.varianceX() + channel.varianceY()) / 2;
        }
        return forError(domain, frequency(channels.get(harmonics[0])), harmonics, z * Math.sqrt(variance));
    }

    /** The step for the harmonics of {@link #frequencies}, before any shots are allotted. */
    public static Optional<SmoothedStep> planned(Domain domain, Frequencies frequencies, double error) {
        return forError(
                domain,
                frequencies.vectors().get(0).get(0),
                IntStream.range(0, frequencies.pairs()).toArray(),
                error);
    }

    private static Optional<SmoothedStep> forError(Domain domain, double fundamental, int[] harmonics, double error) {
        double period = 2 * Math.PI / fundamental;
        return IntStream.rangeClosed(4, 28)
                .mapToDouble(halfDecades -> Math.pow(10, -halfDecades / 2.0))
                .takeWhile(miss -> STRETCH * width(domain, miss) <= period)
                .min()
                .stream()
                .boxed()
                // A smaller leak takes a larger radius, for which the period may have no room.
                .flatMap(miss -> Stream.iterate(leak(error), leak -> leak < 3 * MAX_LEAK, leak -> 3 * leak)
                        .map(leak -> new SmoothedStep(domain, fundamental, harmonics, miss, Math.min(MAX_LEAK, leak))))
                .filter(step -> 2 * step.radius <= step.covered.low() - step.start)
                .findFirst();
    }

    /** The positions of the channels at 1, 2, 3… times the lowest frequency, as far as none is missing. */
    private static int[] harmonics(List<Channel> channels) {
        List<Integer> ascending = IntStream.range(0, channels.size())
                .filter(index -> Math.abs(channels.get(index).probe().shift()) <= ROUNDING / 10
                        && frequency(channels.get(index)) > 0)
                .filter(index -> !channels.get(index).named())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> frequency(channels.get(index))))
                .toList();
        return IntStream.range(0, ascending.size())
                .takeWhile(rank -> {
                    double wanted = (rank + 1) * frequency(channels.get(ascending.get(0)));
                    return Math.abs(frequency(channels.get(ascending.get(rank))) - wanted) <= 1e-14 * wanted;
                })
                .map(ascending::get)
                .toArray();
    }

    private static double frequency(Channel channel) {
        return channel.probe().frequency().get(0);
    }

    public double radius() {
        return radius;
    }

    /** The whole sums that the period covers. At a threshold beyond them, bounds say more than counts could. */
    public Range covered() {
        double rounding = 1e-9 * (covered.high() - covered.low());
        return new Range(origin + covered.low() - rounding, origin + covered.high() + rounding);
    }

    /** The least share of a sum at this distance from a threshold that the step, moved by its radius, has on the wrong side. */
    public double shareMissedAt(double distance) {
        return NormalDistribution.of(0, 1).cumulativeProbability(deviations(leak) * (1 - distance / radius));
    }

    /** The series of the step at a whole sum, which may lie up to the radius outside the covered range. */
    public Fit at(double threshold, List<Channel> measured) {
        double edge = threshold - origin;
        List<Combination.Term> terms = new ArrayList<>(channels.length);
        for (int index = 0; index < channels.length; index++) {
            double angle = (index + 1) * fundamental * edge;
            terms.add(new Combination.Term(
                    channels[index],
                    sharp[index] * Math.sin(angle) - wideOnX[index],
                    -sharp[index] * Math.cos(angle) - wideOnY[index]));
        }
        Combination series = new Combination((edge - start) * fundamental / (2 * Math.PI), terms);
        // One leak is this edge's, two are those of the other edges around the
        // period, and one is the omitted harmonics'.
        return new Fit(series, series.deviation(measured), 4 * leak + ROUNDING, 2 * miss);
    }
}
