package org.phasewalk.stochastic.amplitude.likelihood;

import static org.phasewalk.stochastic.amplitude.grover.PhaseEstimation.OFFSET;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.phasewalk.circuit.shots.Counts;

/**
 * The counts of phase estimation. Of M outcomes, y is read with probability (F(y − 1/4 − t) + F(y − 1/4 + t))/2, where
 * t = Mω/2π and F(d) = sin²(πd)/(M·sin(πd/M))². On a device some share of the shots reads any outcome alike.
 */
public final class PhaseLikelihood implements Likelihood {
    /** From so many shots on, the commonest outcome is next to an eigenphase and the likelihood is about normal. */
    public static final int ENOUGH_SHOTS = 32;

    /** How many outcomes either side of the commonest are searched. */
    private static final double NEAR = 2.5;

    private static final double NEAR_IF_NOISY = 16;

    private final int outcomes;
    private final Map<Integer, Long> counted = new TreeMap<>();

    PhaseLikelihood(int evaluationQubits) {
        outcomes = 1 << evaluationQubits;
    }

    /**
     * The number of Pauli shots that are as precise as one of these. Its Fisher information is (M² − 1)/3, but an
     * eigenphase that falls on an outcome gives none of its half, and near there the likelihood has a second peak. So a
     * third is counted.
     */
    public static double worth(int evaluationQubits) {
        return (Math.pow(4, evaluationQubits) - 1) / 9;
    }

    @Override
    public void add(int power, Counts counts) {
        counts.byOutcome().forEach((bits, count) -> counted.merge(Integer.parseInt(bits, 2), count, Long::sum));
    }

    @Override
    public MeanEstimate estimate(double z, boolean noisy) {
        int[] read = counted.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] times =
                counted.values().stream().mapToDouble(Long::doubleValue).toArray();
        double shots = shots();
        double worth = worth();
        double spacing = 2 * Math.PI / outcomes;
        AngleRange range = shots < ENOUGH_SHOTS
                ? AngleRange.WHOLE
                : AngleRange.around(commonest(), spacing * (noisy ? NEAR_IF_NOISY : NEAR));
        LogLikelihoodCurve curve = new LogLikelihoodCurve(
                angle -> {
                    DoubleUnaryOperator byLoss = byLoss(read, times, angle);
                    return noisy
                            ? LocalMaximum.between(byLoss, 0, 1, 0.01 / Math.sqrt(shots))
                                    .height()
                            : byLoss.applyAsDouble(0);
                },
                range,
                range.gridAngles(spacing / 2, 2 * OFFSET),
                worth);
        // Pure noise also has a best fit among the M outcomes, which stands out by about log M, so that much is
        // discounted.
        double signal = curve.maximum().height() + (shots - 1) * Math.log(outcomes);
        return noisy && signal < z * z / 2
                ? MeanEstimate.unknown(z, worth)
                : MeanEstimate.of(curve, z, MeanEstimate.relativeBias(shots), worth);
    }

    @Override
    public double worth() {
        return shots() * worth(Integer.numberOfTrailingZeros(outcomes));
    }

    private double shots() {
        return counted.values().stream().mapToDouble(Long::doubleValue).sum();
    }

    private double commonest() {
        int outcome = Collections.max(counted.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return Math.abs(Math.IEEEremainder(2 * Math.PI * (outcome - OFFSET) / outcomes, 2 * Math.PI));
    }

    private DoubleUnaryOperator byLoss(int[] read, double[] times, double angle) {
        double place = outcomes * angle / (2 * Math.PI);
        double[] chances = new double[read.length];
        for (int index = 0; index < read.length; index++) {
            chances[index] = (fejer(read[index] - OFFSET - place) + fejer(read[index] - OFFSET + place)) / 2;
        }
        return lost -> {
            double sum = 0;
            for (int index = 0; index < chances.length; index++) {
                sum += times[index] * LogLikelihoodCurve.log(chances[index] + lost * (1.0 / outcomes - chances[index]));
            }
            return sum;
        };
    }

    private double fejer(double distance) {
        double nearest = distance - outcomes * Math.rint(distance / outcomes);
        double ratio =
                nearest == 0 ? 1 : Math.sin(Math.PI * nearest) / (outcomes * Math.sin(Math.PI * nearest / outcomes));
        return ratio * ratio;
    }
}
