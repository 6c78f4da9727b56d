package org.phasewalk.stochastic.goals.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewalk.stochastic.series.Frequencies;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/**
 * A mean that a plan has to measure for some point of a result.
 *
 * @param error the half-width that shot noise and the series' error may have together
 * @param leverage how far the point moves for each unit of error in this mean; zero if it matters only in second order
 * @param radius the radius of smoothing that is wanted, for a technique that smooths
 * @param maxRadius the radius beyond which smoothing alone would pass the accuracy
 */
public record Demand(
        Measurand function, double error, double leverage, Technique technique, double radius, double maxRadius) {
    /** The share of a rough function's error that is left to the gap which smoothing opens, and to its noise. */
    private static final double GAP_SHARE = 0.25;

    /** A gap of this many times the error, after a round that aimed far below it, suggests a likely sum at the jump. */
    private static final double STUBBORN_GAP = 2;

    /** How a mean is turned into a series. */
    public enum Technique {
        /** A series is fitted to the function itself. */
        DIRECT,
        /** The function is constant but at a few points of a lattice, which a Gauss sum picks out. */
        SPIKES,
        /** The function's jumps are split off, and bounded by smoothed steps. */
        STEP
    }

    static Demand direct(Measurand function, double error, double leverage) {
        return new Demand(function, error, leverage, Technique.DIRECT, 0, 0);
    }

    /** @param rough whether no series can follow the function's jumps, so that another technique must be found */
    static List<Demand> of(Measurand function, double error, double leverage, boolean rough, Evidence evidence) {
        Measurand.View view = function.narrowest();
        if (rough && Frequencies.forSpikes(view.profile(), error).isPresent()) {
            return List.of(spikes(function, error, leverage));
        }
        Optional<SplitFunction> split = rough
                ? SplitFunction.of(
                        view, SmoothedStep.usualRange(view.projection().domain()))
                : Optional.empty();
        if (split.isEmpty()) {
            return List.of(direct(function, error, leverage));
        }
        Evidence.MeanBounds known = evidence.bounds(function);
        List<Demand> atoms = new ArrayList<>();
        for (SplitFunction.Jump jump : split.get().jumps()) {
            // An atom's error widens one end of the interval alone, so it takes half the half-width.
            AdjacentAtoms.of(view, jump)
                    .filter(adjacent -> known.countsAtoms() || known.gap() >= STUBBORN_GAP * error)
                    .map(adjacent -> spikes(adjacent.below(), 0.9 * error / Math.abs(jump.height()), 0))
                    .filter(atom -> Frequencies.forSpikes(
                                    atom.function().narrowest().profile(), atom.error())
                            .isPresent())
                    .ifPresent(atoms::add);
        }
        Demand smoothed = smoothed(function, atoms.isEmpty() ? error : error / 2, leverage, evidence);
        return Stream.concat(Stream.of(smoothed), atoms.stream()).toList();
    }

    private static Demand spikes(Measurand function, double error, double leverage) {
        return new Demand(function, error, leverage, Technique.SPIKES, 0, 0);
    }

    static Demand smoothed(Measurand function, double error, double leverage, Evidence evidence) {
        return new Demand(
                function,
                (1 - GAP_SHARE) * error,
                leverage,
                Technique.STEP,
                evidence.radiusFor(function, GAP_SHARE / 2 * error),
                Double.POSITIVE_INFINITY);
    }

    /** The demand of a round that is to be so many times less precise. */
    public Demand coarser(double factor) {
        return new Demand(function, factor * error, leverage, technique, factor * radius, factor * maxRadius);
    }

    /** Whether only the counts can tell if this is enough, because they decide how wide the gap is. */
    public boolean smooths() {
        return technique == Technique.STEP;
    }
}
