package org.phasewalk.stochastic.means;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A constant plus a weighted sum of probes' X and Y. Every estimate is one of these. */
public record Combination(double constant, List<Term> terms) {
    /**
     * The weights of one probe.
     *
     * @param channel the probe's position among those measured
     */
    public record Term(int channel, double onX, double onY) {
        public double size() {
            return Math.sqrt(onX * onX + onY * onY);
        }
    }

    /**
     * A combination in which the terms of each channel are added into one, as they must be because they share their
     * noise.
     */
    public static Combination merged(double constant, List<Term> terms) {
        Map<Integer, Term> byChannel = new LinkedHashMap<>();
        terms.forEach(term -> byChannel.merge(
                term.channel(),
                term,
                (one, other) -> new Term(one.channel(), one.onX() + other.onX(), one.onY() + other.onY())));
        return new Combination(constant, List.copyOf(byChannel.values()));
    }

    /** The most by which the terms together can differ from zero. */
    public double amplitude() {
        double amplitude = 0;
        for (Term term : terms) {
            amplitude += term.size();
        }
        return amplitude;
    }

    /** The greatest standard deviation that shot noise can give the combination. */
    public double deviation(List<Channel> channels) {
        double variance = 0;
        for (Term term : terms) {
            Channel channel = channels.get(term.channel());
            variance += term.onX() * term.onX() * channel.varianceX() + term.onY() * term.onY() * channel.varianceY();
        }
        return Math.sqrt(variance);
    }

    /**
     * The combination's value and its interval: z standard deviations plus a continuity correction, which matters only
     * for few shots. Errors of a shared reading add up before they are squared, since they do not average out, and
     * biases are not squared at all.
     */
    public Interval over(List<PairedMean> means, double z) {
        double value = constant;
        double variance = 0;
        double halfStep = 0;
        double bias = 0;
        Map<Reading, Double> shared = new LinkedHashMap<>();
        DeviceError.Sum device = new DeviceError.Sum();
        for (Term term : terms) {
            PairedMean mean = means.get(term.channel());
            value += term.onX() * mean.x() + term.onY() * mean.y();
            variance += mean.own().variance(term.onX(), term.onY());
            halfStep = Math.max(halfStep, mean.own().halfStep(term.onX(), term.onY()));
            bias += mean.own().bias(term.onX(), term.onY());
            device.add(term.onX(), term.onY(), mean.device());
            for (Influence influence : mean.shared()) {
                shared.merge(influence.reading(), slope(term, influence), Double::sum);
            }
        }
        for (Map.Entry<Reading, Double> slope : shared.entrySet()) {
            variance += slope.getValue() * slope.getValue() * slope.getKey().variance();
        }
        return new Interval(value, value, value)
                .widened(Interval.halfWidthFor(device.bias(), Math.sqrt(variance + device.variance(variance)), z)
                        + halfStep
                        + bias);
    }

    private static double slope(Term term, Influence influence) {
        return term.onX() * influence.onX() + term.onY() * influence.onY();
    }
}
