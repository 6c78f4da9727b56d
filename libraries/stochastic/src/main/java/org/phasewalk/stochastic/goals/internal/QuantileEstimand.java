package org.phasewalk.stochastic.goals.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.phasewalk.stochastic.bounds.Lattice;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Tolerance;
import org.phasewalk.stochastic.series.Domain;

/**
 * A quantile, by inverting the distribution function. Its interval runs from the first sum at which that function may have
 * reached the level to the first at which it must have.
 *
 * @param tolerance empty where the request gives shots
 */
public record QuantileEstimand(
        Measurands measurands, String field, ValueScale scale, double level, Optional<Tolerance> tolerance)
        implements Estimand {
    private static final int THRESHOLDS_ANYWHERE = 256;
    private static final int THRESHOLDS_NEARBY = 8;

    /** Smoothing takes this share of a distance that is wanted. Shots grow only as the logarithm of its inverse, squared. */
    private static final double RADIUS_SHARE = 0.12;

    /** A quantile that is known to this share of the sum's likely range needs no better distribution function. */
    private static final double PINNED = 0.005;

    /** Each later round measures the distribution function between these many times better than the one before. */
    private static final double MIN_GAIN = 1.1;

    private static final double MAX_GAIN = 3;

    /** The positions of an interval's value and ends among the {@link CandidateSums}. */
    private record Place(int value, int low, int high) {}

    private Place place(Evidence evidence, double wanted) {
        CandidateSums sums = measurands.candidates();
        IntFunction<Interval> chance = index -> evidence.mean(atMost(sums.at(index)));
        int value = sums.first(index -> chance.apply(index).value() >= wanted);
        return new Place(
                value,
                Math.min(value, sums.first(index -> chance.apply(index).high() >= wanted)),
                Math.max(value, sums.first(index -> chance.apply(index).low() >= wanted)));
    }

    private Measurand atMost(double sum) {
        return measurands.atMost(field, sum);
    }

    private Interval ofSum(Place place) {
        CandidateSums sums = measurands.candidates();
        return new Interval(sums.at(place.value()), sums.leastFrom(place.low()), sums.at(place.high()));
    }

    @Override
    public Interval interval(Evidence evidence) {
        Interval sum = ofSum(place(evidence, level));
        return new Interval(scale.value(sum.value()), scale.value(sum.low()), scale.value(sum.high()));
    }

    @Override
    public boolean dependsOnValues() {
        return tolerance.filter(wanted -> !wanted.ofLevel()).isPresent();
    }

    @Override
    public double error(Evidence evidence) {
        if (dependsOnValues()) {
            return interval(evidence).halfWidth();
        }
        Interval sum = ofSum(place(evidence, level));
        Evidence.MeanBounds chance = evidence.bounds(atMost(sum.value()));
        // Few sums are planned for one by one, even if a smoothed step then turns out to be narrower.
        if (chance.radius() == 0 || measurands.domain().sums().size() <= THRESHOLDS_ANYWHERE) {
            return chance.interval().halfWidth();
        }
        return sum.halfWidth() <= PINNED * measurands.domain().likelyWidth(0)
                ? 0
                : chance.interval().halfWidth() / sharpening();
    }

    @Override
    public Optional<String> caveat(Evidence evidence) {
        Interval sum = ofSum(place(evidence, level));
        Interval chance = evidence.mean(atMost(sum.value()));
        boolean beyondCounts = chance.halfWidth() >= tail() / 2
                && evidence.bounds(atMost(sum.value())).gap() < tail() / 4;
        return Optional.of(("the counts can hardly tell the level %s from %d, so its interval is wide."
                                + " An accuracy of the quantile's own, such as {relative: 3%%}, measures as much as it takes")
                        .formatted(BigDecimal.valueOf(level).toPlainString(), Math.round(level)))
                .filter(text -> beyondCounts && sum.halfWidth() > 0 && !dependsOnValues());
    }

    /** Whether this may measure more than the request's error as a probability would: as a distance, or in a thin tail. */
    public boolean asksMoreThanStated() {
        return tolerance
                .filter(wanted -> wanted.source() != Tolerance.Source.QUANTITY && wanted.relative() == 0)
                .filter(wanted -> !wanted.ofLevel() || (sharpening() < 1 && spacing() == 0))
                .isPresent();
    }

    /** The spacing of the sum's lattice, if its points are few enough to list; otherwise zero. */
    private double spacing() {
        Domain domain = measurands.domain();
        return domain.discrete()
                ? domain.bounds().lattice(0).map(Lattice::spacing).orElse(0.0)
                : 0;
    }

    private double tail() {
        return Math.min(level, 1 - level);
    }

    /** Where sums are smoothed over and no accuracy was stated, the default is cut to a quarter of a thin tail. */
    private double sharpening() {
        return tolerance
                .filter(wanted -> wanted.source() == Tolerance.Source.DEFAULT)
                .map(wanted -> Math.min(1, tail() / 4 / Effort.DEFAULT_ERROR))
                .orElse(1.0);
    }

    @Override
    public List<Demand> demands(Evidence evidence, double error, boolean rough) {
        if (dependsOnValues()) {
            return forDistance(evidence, error, rough);
        }
        if (rough) {
            double sum = ofSum(place(evidence, level)).value();
            return List.of(Demand.smoothed(atMost(sum), sharpening() * error, 1, evidence));
        }
        // The quantile may turn out to be anywhere, so it needs the whole distribution function.
        return EvenSample.of(measurands.domain().sums(), THRESHOLDS_ANYWHERE).stream()
                .map(sum -> Demand.direct(atMost(sum[0]), error, 1))
                .toList();
    }

    /** An error of more than half the tail would leave the quantile anywhere in it. */
    @Override
    public Demand pilot(Demand demand) {
        return demand.coarser(Math.min(PILOT, tail() / 2 / demand.error()));
    }

    /** An error in probability moves the quantile by that error over the density, which the evidence suggests. */
    private List<Demand> forDistance(Evidence evidence, double error, boolean rough) {
        Place place = place(evidence, level);
        Interval sum = ofSum(place);
        double slope = scale.slope(sum.value());
        double distance = error / slope;
        double spacing = spacing();
        Evidence.MeanBounds chance = evidence.bounds(atMost(sum.value()));
        double reached = chance.interval().halfWidth() - chance.gap();
        int lower = Math.min(place.low(), place(evidence, level - tail() / 2).value());
        int upper = Math.max(place.high(), place(evidence, level + tail() / 2).value());
        // An end that points into a thin tail strays far. Trusting the other end errs towards a round that is
        // too small, which the next one adds to.
        double reach = Math.max(
                sum.halfWidth() / 4, Math.min(sum.value() - sum.low(), sum.high() - sum.value()) - chance.radius());
        double density = reached > 0 && reach > 0
                ? reached / Math.max(reach, spacing / 2)
                : tail()
                        / Math.max(
                                Math.max(spacing, distance),
                                measurands.candidates().at(upper)
                                        - measurands.candidates().at(lower));
        double coarsest = tail() / 4;
        DoubleUnaryOperator probabilityFor = room -> Math.min(
                coarsest,
                reached > 0
                        ? Math.max(reached / MAX_GAIN, Math.min(reached / MIN_GAIN, density * room))
                        : density * room);
        if (!rough && RADIUS_SHARE * distance < spacing) {
            double probability = probabilityFor.applyAsDouble(roomOnLattice(distance, spacing, reached > 0));
            return measurands.candidates().sample(lower - 1, upper, THRESHOLDS_NEARBY).stream()
                    .map(threshold -> Demand.direct(atMost(threshold), probability, error / probability))
                    .toList();
        }
        double probability = probabilityFor.applyAsDouble((0.95 - RADIUS_SHARE) * distance);
        return List.of(new Demand(
                atMost(sum.value()),
                probability,
                (1 - RADIUS_SHARE) * error / probability,
                Demand.Technique.STEP,
                Math.min(RADIUS_SHARE * distance, chance.radius() > 0 ? chance.radius() : distance),
                3 * RADIUS_SHARE * distance));
    }

    /**
     * The distance that noise may take, given that each end of the interval is rounded to the lattice. A single point is
     * reached only once the noise is below the distribution function's distance from the level, which may be small.
     */
    private static double roomOnLattice(double distance, double spacing, boolean measured) {
        return distance >= spacing / 2
                ? Math.max(distance - spacing / 2, 0.4 * spacing)
                : spacing / (measured ? 5 : 16);
    }
}
