package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.internal.SplitFunction;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/** Chooses the harmonics of a series of smoothed steps: enough for the finest radius, and for what is left of each function. */
final class StepSearch {
    /** The share of its error that a function's series may be off by, before more harmonics are tried. */
    private static final double BIAS_SHARE = 0.25;

    private static final double MAX_BIAS_SHARE = 0.8;

    /** Three times the harmonics have to cut the bias to this share. */
    private static final double PROGRESS = 0.8;

    /** @param bias the greatest share of a target's error that its fit is off by */
    private record Trial(Frequencies frequencies, SmoothedStep step, List<Fit> fits, double bias) {
        static Trial of(List<SeriesTarget> targets, Frequencies frequencies, double error) {
            SmoothedStep step = SmoothedStep.planned(
                            targets.get(0).view().projection().domain(), frequencies, error)
                    .orElseThrow();
            List<Fit> fits = fitsOf(targets, step, frequencies);
            double bias = IntStream.range(0, fits.size())
                    .mapToDouble(
                            index -> fits.get(index).bias() / targets.get(index).error())
                    .max()
                    .orElseThrow();
            return new Trial(frequencies, step, fits, bias);
        }
    }

    private StepSearch() {}

    /** @throws OutOfReachException if the most harmonics allowed are too few */
    static SeriesDesign design(SeriesGroup group, double z) {
        Domain domain = group.domain();
        List<SeriesTarget> sample = group.sample();
        double error = sample.stream()
                .mapToDouble(target -> target.error()
                        / SplitFunction.of(target.view(), SmoothedStep.usualRange(domain))
                                .map(SplitFunction::height)
                                .orElse(1.0))
                .min()
                .orElseThrow();
        double radius = group.targets().stream()
                .mapToDouble(target -> target.demand().radius())
                .min()
                .orElseThrow();
        Trial best = Trial.of(sample, SmoothedStep.frequencies(domain, radius, error), error);
        while (best.bias() > BIAS_SHARE && best.frequencies().pairs() < SmoothedStep.MAX_HARMONICS) {
            Trial finer = Trial.of(
                    sample, SmoothedStep.frequencies(domain, best.step().radius() / 3, error), error);
            if (finer.bias() > PROGRESS * best.bias()) {
                break;
            }
            best = finer;
        }
        for (int index = 0; index < sample.size(); index++) {
            SeriesTarget target = sample.get(index);
            requireResolved(
                    target,
                    Math.max(
                            best.step().radius() / target.demand().maxRadius(),
                            best.fits().get(index).bias() / (MAX_BIAS_SHARE * target.error())));
        }
        // A threshold's estimate moves between rounds, which trades the weights of X and Y, so the two get equal shots.
        return SeriesDesign.sharing(best.frequencies(), sample, best.fits(), z, 1);
    }

    /** One fit for each target. The series above a function costs what the one below it does. */
    private static List<Fit> fitsOf(List<SeriesTarget> targets, SmoothedStep step, Frequencies frequencies) {
        // Shots will fall with the harmonic about as the coefficients of a step do.
        List<Channel> channels = IntStream.range(0, frequencies.pairs())
                .mapToObj(index ->
                        new Channel(new Probe(frequencies.vectors().get(index), 0), false, index + 1, index + 1))
                .toList();
        Fitter fitter = new Fitter(targets.get(0).view().projection().domain(), channels);
        return targets.stream()
                .map(target -> target.fits(step, channels, () -> fitter, costFor(target.error()))
                        .get(0))
                .toList();
    }

    /** Ranks a fit that leaves room for noise by its shots, and above all of those one that leaves none, by its bias. */
    private static Fit.Cost costFor(double error) {
        return (deviation, bias) -> bias < BIAS_SHARE * error ? -(error - bias) / (deviation + error) : bias;
    }

    private static void requireResolved(SeriesTarget target, double excess) {
        if (excess > 1) {
            throw new OutOfReachException(
                    OutOfReachException.Obstacle.SERIES,
                    target.position(),
                    excess,
                    String.format(
                            Locale.ROOT,
                            "that is finer than a series of up to %,d frequencies can be proved to resolve over the sum's range, whatever the shots",
                            SmoothedStep.MAX_HARMONICS));
        }
    }
}
