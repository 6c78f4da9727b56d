package org.phasewalk.stochastic.mitigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewalk.stochastic.means.DeviceError;
import org.phasewalk.stochastic.means.Influence;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.means.Spread;

/**
 * Estimates a probe from observations that may come from several states of a device. Each is corrected by its own
 * response, and they are combined by least squares, weighted by precision. Errors follow to first order.
 */
public final class Corrector {
    private static final double DEGENERATE = 1e-9;

    private final List<Influence> own = new ArrayList<>();
    private final List<Influence> shared = new ArrayList<>();
    private final double z;
    private double x;
    private double y;

    private Corrector(double z) {
        this.z = z;
    }

    /**
     * The corrected estimate of a probe; empty unless both X and Y were observed.
     *
     * @param folded for a scheme that extrapolates, each plain observation's counterpart with its gates tripled
     */
    public static Optional<PairedMean> correct(
            Probe probe, boolean named, Scheme scheme, List<Observation> plain, List<Observation> folded, double z) {
        if (plain.stream().allMatch(Observation::ofY) || plain.stream().noneMatch(Observation::ofY)) {
            return Optional.empty();
        }
        // Both noise levels weight the device's states alike, so that they differ by the added noise alone.
        double[] weights = new double[plain.size()];
        for (int index = 0; index < weights.length; index++) {
            double variance =
                    Math.pow(scheme.weight(false), 2) * plain.get(index).worstVariance();
            if (scheme.extrapolates()) {
                variance += Math.pow(scheme.weight(true), 2) * folded.get(index).worstVariance();
            }
            weights[index] = 1 / variance;
        }
        Corrector sum = new Corrector(z);
        boolean solved = sum.add(plain, weights, scheme.weight(false))
                && (!scheme.extrapolates() || sum.add(folded, weights, scheme.weight(true)));
        return solved
                ? Optional.of(new PairedMean(
                        probe,
                        named,
                        sum.x,
                        sum.y,
                        Spread.of(sum.own),
                        PackedInfluences.of(sum.shared),
                        DeviceError.ofTwirls(Stream.concat(sum.own.stream(), sum.shared.stream())
                                .toList())))
                : Optional.empty();
    }

    /** Adds {@code factor} times the φ that fits the observations best. Returns false if they do not determine φ. */
    private boolean add(List<Observation> observations, double[] weights, double factor) {
        List<Influence> slopes = slopes(observations, weights);
        double fittedX = 0;
        double fittedY = 0;
        for (int index = 0; index < slopes.size(); index++) {
            Observation observation = observations.get(index);
            double signal =
                    observation.reading().mean() - observation.response().offset();
            fittedX += slopes.get(index).onX() * signal;
            fittedY += slopes.get(index).onY() * signal;
        }
        x += factor * fittedX;
        y += factor * fittedY;
        for (int index = 0; index < slopes.size(); index++) {
            Observation observation = observations.get(index);
            Influence slope =
                    slopes.get(index).times(factor * observation.response().inflation(z));
            own.add(slope);
            for (Response.Source source : observation.response().sources()) {
                double moved = -observation.sensitivity(source, fittedX, fittedY);
                share(new Influence(source.reading(), moved * slope.onX(), moved * slope.onY()));
            }
        }
        return !slopes.isEmpty();
    }

    /** How the solution of the 2×2 normal equations moves with each reading; empty if they are singular. */
    private static List<Influence> slopes(List<Observation> observations, double[] weights) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double[] scaled = new double[weights.length];
        for (int index = 0; index < weights.length; index++) {
            Observation observation = observations.get(index);
            scaled[index] = weights[index] / Math.pow(observation.response().gain(), 2);
            xx += scaled[index] * observation.onX() * observation.onX();
            xy += scaled[index] * observation.onX() * observation.onY();
            yy += scaled[index] * observation.onY() * observation.onY();
        }
        double determinant = xx * yy - xy * xy;
        List<Influence> slopes = new ArrayList<>();
        for (int index = 0; index < weights.length && determinant > DEGENERATE * xx * yy; index++) {
            Observation observation = observations.get(index);
            slopes.add(new Influence(
                            observation.reading(),
                            yy * observation.onX() - xy * observation.onY(),
                            xx * observation.onY() - xy * observation.onX())
                    .times(scaled[index] / determinant));
        }
        return slopes;
    }

    private void share(Influence influence) {
        for (int index = 0; index < shared.size(); index++) {
            Influence known = shared.get(index);
            if (known.reading().equals(influence.reading())) {
                shared.set(
                        index,
                        new Influence(known.reading(), known.onX() + influence.onX(), known.onY() + influence.onY()));
                return;
            }
        }
        shared.add(influence);
    }
}
