package org.phasewalk.stochastic.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;

/**
 * What a user asks for, checked and with its defaults applied.
 *
 * @param backend of several, the first
 * @param warnings what the reader assumed or corrected
 * @param tolerances by position in {@code estimate}, the accuracy that governs each quantity that has one
 * @param noise the model of a {@code sim:} backend; basic on any other, where it means nothing
 */
public record Request(
        @Nullable String name,
        StochasticProcess process,
        List<Quantity> estimate,
        Backend backend,
        Effort effort,
        Method method,
        List<Mitigation> mitigation,
        Budget budget,
        @Nullable Long seed,
        List<String> warnings,
        Map<Integer, Tolerance> tolerances,
        NoiseModel noise,
        Safeguards safeguards,
        Placement placement) {

    public Request {
        estimate = List.copyOf(estimate);
        mitigation = List.copyOf(mitigation);
        warnings = List.copyOf(warnings);
        tolerances = Map.copyOf(tolerances);
    }

    /** A request under the basic noise model, with no safeguards, in which no quantity has an accuracy of its own. */
    public Request(
            @Nullable String name,
            StochasticProcess process,
            List<Quantity> estimate,
            Backend backend,
            Effort effort,
            Method method,
            List<Mitigation> mitigation,
            Budget budget,
            @Nullable Long seed,
            List<String> warnings) {
        this(
                name,
                process,
                estimate,
                backend,
                effort,
                method,
                mitigation,
                budget,
                seed,
                warnings,
                tolerances(estimate, effort, method, Tolerance.Source.REQUEST),
                NoiseModel.BASIC,
                Safeguards.NONE,
                Placement.on(backend));
    }

    /** What an effort asks of each quantity. Shots ask nothing. */
    static Map<Integer, Tolerance> tolerances(
            List<Quantity> estimate, Effort effort, Method method, Tolerance.Source source) {
        return effort instanceof Effort.Accuracy accuracy
                ? IntStream.range(0, estimate.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                position -> position,
                                position -> Tolerance.of(accuracy, source, estimate.get(position), method)))
                : Map.of();
    }

    /** The accuracy that governs the quantity at a position; empty where the request gives shots instead. */
    public Optional<Tolerance> tolerance(int position) {
        return Optional.ofNullable(tolerances.get(position));
    }

    /** The same request with other tolerances. */
    public Request withTolerances(Map<Integer, Tolerance> others) {
        return new Request(
                name,
                process,
                estimate,
                backend,
                effort,
                method,
                mitigation,
                budget,
                seed,
                warnings,
                others,
                noise,
                safeguards,
                placement);
    }

    /** The same request with a seed. */
    public Request withSeed(long drawn) {
        return new Request(
                name,
                process,
                estimate,
                backend,
                effort,
                method,
                mitigation,
                budget,
                drawn,
                warnings,
                tolerances,
                noise,
                safeguards,
                placement);
    }

    /** The same request with other safeguards. */
    public Request withSafeguards(Safeguards others) {
        return new Request(
                name,
                process,
                estimate,
                backend,
                effort,
                method,
                mitigation,
                budget,
                seed,
                warnings,
                tolerances,
                noise,
                others,
                placement);
    }

    /** The same request with other tiles. */
    public Request withTiles(Tiles others) {
        return new Request(
                name,
                process,
                estimate,
                backend,
                effort,
                method,
                mitigation,
                budget,
                seed,
                warnings,
                tolerances,
                noise,
                safeguards,
                new Placement(placement.backends(), others));
    }

    /** Whether the circuits will meet more than the errors that the calibration lists: on hardware, or under the realistic model. */
    public boolean meetsRealisticNoise() {
        return backend.kind().isHardware() || noise == NoiseModel.REALISTIC;
    }
}
