package org.phasewalk.stochastic.amplitude.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.phasewalk.circuit.shots.Counts;

/**
 * The counts of Grover powers. A circuit of K = 2·power + 1 oracle calls reads 1 with probability sin²(Kω/2), and each
 * shot holds the Fisher information K² on ω. On a device the mean cos Kω fades by exp(−rate·(K − 1)).
 */
public final class PowerLikelihood implements Likelihood {
    /**
     * The Fisher information that is as precise as one Pauli shot. It is above one because the likelihood is a little
     * skewed.
     */
    public static final double INFORMATION_PER_WORTH = 1.17;

    /** Angles that the lower powers put this many deviations away are not searched with the higher ones. */
    private static final double EXCLUDED = 9;

    /** A power that would cut the plausible angles into more cells than this cannot be read, and is left out. */
    private static final int MAX_CELLS = 512;

    /** At this rate nothing is left of the signal after one Grover step. */
    private static final double ERASING_RATE = 4;

    private static final int RATES_TRIED = 6;

    private record Sample(int calls, long zeros, long ones) {
        long shots() {
            return zeros + ones;
        }

        double information() {
            return (double) calls * calls * (double) shots();
        }
    }

    private record Search(List<Sample> used, LogLikelihoodCurve curve) {}

    private final NavigableMap<Integer, Sample> byPower = new TreeMap<>();

    @Override
    public void add(int power, Counts counts) {
        byPower.merge(
                power,
                new Sample(2 * power + 1, counts.of("0"), counts.of("1")),
                (one, other) -> new Sample(one.calls(), one.zeros() + other.zeros(), one.ones() + other.ones()));
    }

    public long shots() {
        return byPower.values().stream().mapToLong(Sample::shots).sum();
    }

    public long oracleCalls() {
        return byPower.values().stream()
                .mapToLong(sample -> sample.calls() * sample.shots())
                .sum();
    }

    /** The Fisher information on ω. */
    public double information() {
        return information(List.copyOf(byPower.values()));
    }

    @Override
    public double worth() {
        return information() / INFORMATION_PER_WORTH;
    }

    public int highestPower() {
        return byPower.lastKey();
    }

    /** Which powers give a different mean for every angle within z deviations, and so could be read without doubt. */
    public IntPredicate unambiguous(double z) {
        AngleRange range = search(false).curve().plausible(z);
        return power -> range.gridAngles(Math.PI / (2 * power + 1), 0).findAny().isEmpty();
    }

    @Override
    public MeanEstimate estimate(double z, boolean noisy) {
        Search search = search(noisy);
        double information = information(search.used());
        double calls = search.used().get(search.used().size() - 1).calls();
        // With no Grover step the estimate is the mean of the outcomes, which has no bias.
        double bias = calls == 1 ? 0 : MeanEstimate.relativeBias(information / (calls * calls));
        return MeanEstimate.of(search.curve(), z, bias, information / INFORMATION_PER_WORTH);
    }

    /** Takes in the powers from the lowest up, so that each is searched only where the lower ones allow. */
    private Search search(boolean noisy) {
        Map.Entry<Integer, Sample> lowest = byPower.firstEntry();
        Search search = search(List.of(lowest.getValue()), AngleRange.WHOLE, noisy);
        for (Sample sample : byPower.tailMap(lowest.getKey(), false).values()) {
            AngleRange range = search.curve().plausible(EXCLUDED);
            if (range.width() * sample.calls() / Math.PI > MAX_CELLS) {
                break;
            }
            List<Sample> used = new ArrayList<>(search.used());
            used.add(sample);
            search = search(used, range, noisy);
        }
        return search;
    }

    private static Search search(List<Sample> samples, AngleRange range, boolean noisy) {
        int deepest = samples.get(samples.size() - 1).calls();
        DoubleUnaryOperator logLikelihood = angle -> {
            DoubleUnaryOperator byRate = byRate(samples, angle);
            return noisy && deepest > 1 ? atBestRate(byRate, deepest) : byRate.applyAsDouble(0);
        };
        return new Search(
                samples,
                new LogLikelihoodCurve(
                        logLikelihood,
                        range,
                        samples.stream().flatMapToDouble(sample -> range.gridAngles(Math.PI / sample.calls(), 0)),
                        information(samples)));
    }

    private static DoubleUnaryOperator byRate(List<Sample> samples, double angle) {
        double[] chances = new double[samples.size()];
        for (int index = 0; index < chances.length; index++) {
            double sine = Math.sin(samples.get(index).calls() * angle / 2);
            chances[index] = sine * sine;
        }
        return rate -> {
            double sum = 0;
            for (int index = 0; index < chances.length; index++) {
                Sample sample = samples.get(index);
                double lost = -Math.expm1(-rate * (sample.calls() - 1));
                double one = chances[index] + lost * (0.5 - chances[index]);
                sum += (double) sample.ones() * LogLikelihoodCurve.log(one)
                        + (double) sample.zeros() * LogLikelihoodCurve.log(1 - one);
            }
            return sum;
        };
    }

    /**
     * The log-likelihood at the best rate of fading. Rates are spaced evenly while the deepest circuit still has a
     * signal, and logarithmically beyond.
     */
    private static double atBestRate(DoubleUnaryOperator byRate, int deepest) {
        DoubleUnaryOperator scaled = place -> byRate.applyAsDouble(Math.expm1(place) / deepest);
        double step = Math.log1p(ERASING_RATE * deepest) / RATES_TRIED;
        LocalMaximum best = LocalMaximum.at(scaled, 0);
        for (int index = 1; index <= RATES_TRIED; index++) {
            best = best.or(LocalMaximum.at(scaled, index * step));
        }
        return best.or(LocalMaximum.between(scaled, Math.max(0, best.at() - step), best.at() + step, 1e-3))
                .height();
    }

    private static double information(List<Sample> samples) {
        return samples.stream().mapToDouble(Sample::information).sum();
    }
}
