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
 * @param warnings what the reader assumed or corrected
 * @param tolerances by position in {@code estimate}, the accuracy that governs each quantity that has one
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
        Map<Integer, Tolerance> tolerances) {
    public Request {
        estimate = List.copyOf(estimate);
        mitigation = List.copyOf(mitigation);
        warnings = List.copyOf(warnings);
        tolerances = Map.copyOf(tolerances);
    }

    /** A request in which no quantity has an accuracy of its own. */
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
                tolerances(estimate, effort, method, Tolerance.Source.REQUEST));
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
                name, process, estimate, backend, effort, method, mitigation, budget, seed, warnings, others);
    }
}
