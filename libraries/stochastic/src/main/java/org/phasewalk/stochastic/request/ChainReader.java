package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Approximation;
import org.phasewalk.stochastic.process.FinalStateTracking;
import org.phasewalk.stochastic.process.FiniteDistribution;
import org.phasewalk.stochastic.process.HiddenMarkov;
import org.phasewalk.stochastic.process.Markov;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Reads the processes that move from state to state. */
final class ChainReader {
    private final RequestField process;
    private final ProcessReader.Context context;
    private final StepFields fields;

    ChainReader(RequestField process, ProcessReader.Context context) {
        this.process = process;
        this.context = context;
        fields = new StepFields(process);
    }

    StochasticProcess markov() {
        process.allowing(
                "type", "steps", "values", "initial", "transitions", "order", "start", "dimensions", "states", "from");
        int steps = process.get("steps").count(Limits.STEPS);
        int order = process.get("order")
                .optional(field -> field.count(Limits.MARKOV_ORDER))
                .orElse(1);
        // A table would bring the states, so one that has not been written in is the first fault to name.
        if (process.get("transitions").node().isObject()) {
            throw process.get("transitions").mustBe("a list");
        }
        Optional<List<StateNames>> named = process.get("states")
                .optional(field -> field.depth() > 1
                        ? StepFields.oneEachStep(field, steps).stream()
                                .map(StateNames::read)
                                .toList()
                        : Collections.nCopies(steps, StateNames.read(field)));
        List<double[][]> values = named.isPresent()
                        && !process.get("values").present()
                        && !context.asked().sum()
                ? eachDistinct(named.get(), names -> new double[names.size()][fields.dimensions()])
                : fields.valuesOfSteps(steps);
        if (order > 1) {
            fields.requireEqualCounts(values);
        }
        Limits.BRANCHES.check(
                process.get(order == 1 ? "values" : "order").path(), Math.pow(values.get(0).length, order + 1));
        List<StateNames> states = named.orElseGet(() -> eachDistinct(values, StateNames::ofValues));
        for (int step = 0; step < steps; step++) {
            if (states.get(step).size() != values.get(step).length) {
                throw process.get("values")
                        .refusal("has %d entries at step %d but needs %d, one for each state"
                                .formatted(
                                        values.get(step).length,
                                        step + 1,
                                        states.get(step).size()));
            }
        }
        TransitionReader.Moves moves = new TransitionReader(
                        process,
                        order,
                        named.isPresent() ? "state" : "value",
                        context.probabilities(),
                        context.warnings())
                .read(states);
        return markov(values, order, moves, states.get(steps - 1));
    }

    /** Applies a function to each entry of a list, but only once to an entry that repeats the one before. */
    private static <T, R> List<R> eachDistinct(List<T> entries, Function<T, R> function) {
        List<R> results = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            results.add(
                    index > 0 && entries.get(index).equals(entries.get(index - 1))
                            ? results.get(index - 1)
                            : function.apply(entries.get(index)));
        }
        return results;
    }

    private StochasticProcess markov(
            List<double[][]> values, int order, TransitionReader.Moves moves, StateNames last) {
        if (!context.asked().finalState()) {
            return Markov.of(fields.start(), values, order, moves.initial(), moves.matrices());
        }
        List<double[][]> tracked = eachDistinct(values, step -> extended(step, state -> 0));
        tracked.set(values.size() - 1, extended(values.get(values.size() - 1), state -> state));
        double[] start = Arrays.copyOf(fields.start(), fields.dimensions() + 1);
        return new FinalStateTracking(
                Markov.of(start, tracked, order, moves.initial(), moves.matrices()), last.names());
    }

    /** The vectors with one more coordinate, which is a function of their number. */
    private static double[][] extended(double[][] vectors, IntToDoubleFunction coordinate) {
        return IntStream.range(0, vectors.length)
                .mapToObj(index -> DoubleStream.concat(
                                Arrays.stream(vectors[index]), DoubleStream.of(coordinate.applyAsDouble(index)))
                        .toArray())
                .toArray(double[][]::new);
    }

    StochasticProcess hiddenMarkov() {
        process.allowing(
                "type",
                "steps",
                "states",
                "from",
                "initial",
                "transitions",
                "values",
                "emissions",
                "grid",
                "tolerance",
                "start",
                "dimensions");
        int steps = process.get("steps").count(Limits.STEPS);
        RequestField field = process.get("emissions");
        Limits.OUTCOMES.check(field.path(), field.list().size());
        StateNames states = process.get("states")
                .optional(StateNames::read)
                .orElseGet(() -> StateNames.counted(field.list().size()));
        if (field.list().size() != states.size()) {
            throw field.refusal("has %d rows but needs %d, one for each state"
                    .formatted(field.list().size(), states.size()));
        }
        List<FiniteDistribution> emissions =
                new DistributionReader(process, context).onSharedValues(field.list(), steps);
        TransitionReader.Moves moves = new TransitionReader(
                        process, 1, "state", context.probabilities(), context.warnings())
                .read(Collections.nCopies(steps, states));
        boolean tracks = context.asked().finalState();
        double[][] values = emissions.get(0).values();
        double[][] nothing = new double[states.size()][fields.dimensions()];
        HiddenMarkov chain = HiddenMarkov.of(
                Arrays.copyOf(fields.start(), fields.dimensions() + (tracks ? 1 : 0)),
                moves.initial(),
                moves.matrices(),
                tracks ? extended(values, outcome -> 0) : values,
                emissions.stream().map(FiniteDistribution::probabilities).toArray(double[][]::new),
                tracks ? extended(nothing, state -> state) : nothing);
        // Each step emits from one state, so the chance of a cut is below that of a step that emitted from them all.
        Approximation cut = Approximation.ofSum(
                emissions.stream().map(FiniteDistribution::approximation).toList(), steps);
        HiddenMarkov modelled = cut.probability() == 0 ? chain : chain.truncated(cut);
        return tracks ? new FinalStateTracking(modelled, states.names()) : modelled;
    }

    StochasticProcess correlatedWalk() {
        process.allowing("type", "values", "p", "q", "steps", "start", "dimensions");
        RequestField listed =
                process.get(process.get("p").depth() > 0 || process.get("q").depth() == 0 ? "p" : "q");
        int steps = fields.steps(listed, listed.depth() > 0 || !listed.present());
        List<double[][]> values = fields.valuesOfSteps(steps);
        fields.requireEqualCounts(values);
        if (values.get(0).length != 2) {
            throw process.get("values")
                    .refusal("has " + values.get(0).length
                            + " entries, but a correlated walk has 2; for more, use the type markov");
        }
        double[] p = chances(process.get("p"), steps);
        double[] q = chances(process.get("q"), steps);
        List<double[][]> transitions = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            transitions.add(new double[][] {{p[step], 1 - p[step]}, {1 - q[step], q[step]}});
        }
        return markov(
                values,
                1,
                new TransitionReader.Moves(new double[] {p[0], 1 - p[0]}, transitions),
                StateNames.ofValues(values.get(steps - 1)));
    }

    private static double[] chances(RequestField field, int steps) {
        List<RequestField> entries = field.present() && field.depth() == 0
                ? Collections.nCopies(steps, field)
                : StepFields.oneEachStep(field, steps);
        return entries.stream().mapToDouble(RequestField::probability).toArray();
    }
}
