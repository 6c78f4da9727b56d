package org.phasewalk.stochastic.process;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;

/** Several processes, of which one is drawn. Every weight is above zero. */
public record Mixture(List<Double> weights, List<StochasticProcess> components, Chain chain)
        implements StochasticProcess {
    public Mixture {
        weights = List.copyOf(weights);
        components = List.copyOf(components);
    }

    /** Takes weights that sum to 1, and processes of the same dimensions. Those of weight zero are left out. */
    public static Mixture of(double[] weights, List<StochasticProcess> components) {
        int[] drawn = IntStream.range(0, weights.length)
                .filter(index -> weights[index] > 0)
                .toArray();
        List<Double> kept =
                Arrays.stream(drawn).mapToObj(index -> weights[index]).toList();
        List<StochasticProcess> processes =
                Arrays.stream(drawn).mapToObj(components::get).toList();
        return new Mixture(
                kept,
                processes,
                chainOf(kept, processes.stream().map(StochasticProcess::chain).toList()));
    }

    /**
     * The chain whose first step draws one of these chains, and whose later steps hold them all side by side. The first step
     * adds all that a component's lowest values would, so that components on one lattice stay on it.
     */
    public static Chain chainOf(List<Double> weights, List<Chain> chains) {
        SparseStepBuilder choice = new SparseStepBuilder();
        IntStream.range(0, weights.size()).forEach(index -> choice.add(0, index, weights.get(index), index));
        List<Step> steps = new ArrayList<>(
                List.of(choice.build(chains.stream().map(Mixture::corner).toArray(double[][]::new), chains.size())));
        int length =
                chains.stream().mapToInt(chain -> chain.steps().size()).max().orElseThrow();
        List<Step> rests = chains.stream().map(Mixture::rest).toList();
        List<Step> previous = List.of();
        long branches = 0;
        for (int index = 0; index < length; index++) {
            List<Step> layer = new ArrayList<>();
            for (Chain chain : chains) {
                layer.add(index < chain.steps().size() ? chain.steps().get(index) : rests.get(layer.size()));
            }
            steps.add(
                    layer.equals(previous)
                            ? steps.get(index)
                            : sideBySide(layer, chains.get(0).dimensions()));
            previous = layer;
            branches += steps.get(index + 1).branches();
            Limits.BRANCHES.checkSoFar("process.components", (double) branches);
        }
        return Chain.of(new double[chains.get(0).dimensions()], steps)
                .with(
                        chains.stream().allMatch(Chain::isWeighted) ? TailRule.MOMENTS : TailRule.UNKNOWN,
                        Approximation.ofMixture(
                                weights,
                                chains.stream().map(Chain::approximation).toList()));
    }

    /** The sum if every step took its lowest value. */
    private static double[] corner(Chain chain) {
        return IntStream.range(0, chain.dimensions())
                .mapToDouble(axis -> chain.steps().stream()
                        .map(step -> BigDecimal.valueOf(step.lowest(axis)))
                        .reduce(BigDecimal.valueOf(chain.origin().get(axis)), BigDecimal::add)
                        .doubleValue())
                .toArray();
    }

    /** The step that a chain repeats once it has ended, which leaves its sum and its state as they are. */
    private static Step rest(Chain chain) {
        int states = chain.steps().get(chain.steps().size() - 1).nextStates();
        SparseStepBuilder rest = new SparseStepBuilder();
        IntStream.range(0, states).forEach(state -> rest.add(state, 0, 1, state));
        return rest.build(new double[1][chain.dimensions()], states);
    }

    private static Step sideBySide(List<Step> layer, int dimensions) {
        SparseStepBuilder joined = new SparseStepBuilder();
        List<double[]> values = new ArrayList<>();
        int states = 0;
        int nextStates = 0;
        for (Step step : layer) {
            int firstState = states;
            int firstOutcome = values.size();
            int firstNext = nextStates;
            step.forEach((state, outcome, probability, next) ->
                    joined.add(firstState + state, firstOutcome + outcome, probability, firstNext + next));
            IntStream.range(0, step.outcomes())
                    .forEach(outcome -> values.add(IntStream.range(0, dimensions)
                            .mapToDouble(axis -> Decimals.difference(step.increment(outcome, axis), step.lowest(axis)))
                            .toArray()));
            states += step.states();
            nextStates += step.nextStates();
        }
        return joined.build(values.toArray(double[][]::new), nextStates);
    }

    @Override
    public int steps() {
        return components.stream().mapToInt(StochasticProcess::steps).max().orElseThrow();
    }

    @Override
    public long size() {
        return Math.max(
                chain.branches(),
                components.stream().mapToLong(StochasticProcess::size).sum());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.mixture(this);
    }
}
