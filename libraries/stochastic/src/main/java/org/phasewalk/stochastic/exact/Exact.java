package org.phasewalk.stochastic.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.CircuitProcess;
import org.phasewalk.stochastic.process.Mixture;
import org.phasewalk.stochastic.process.Step;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Exact values by classical recursion. They are shown beside estimates, and never feed one. */
public final class Exact {
    private static final long MAX_BRANCHES_VISITED = 100_000_000;

    /** A value of the whole sum, with its probability. */
    public record Atom(List<Double> sum, double probability) {
        public double[] coordinates() {
            return sum.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** Null where the probabilities of a user's circuit are out of reach. */
    private final @Nullable Chain chain;

    private final long branches;
    private boolean listed;
    private @Nullable List<Atom> atoms;

    private Exact(@Nullable Chain chain) {
        this.chain = chain;
        branches = chain == null ? 0 : chain.branches();
    }

    /** For a user's circuit, this computes the state vector. */
    public static Exact of(StochasticProcess process) {
        return new Exact(weighted(process).orElse(null));
    }

    /** A chain whose probabilities are a guess has no exact values. */
    public static Exact of(Chain chain) {
        return new Exact(chain.isWeighted() ? chain : null);
    }

    private static Optional<Chain> weighted(StochasticProcess process) {
        if (process instanceof CircuitProcess circuit) {
            return PreparedState.chainOf(circuit);
        }
        if (process instanceof Mixture mixture && !mixture.chain().isWeighted()) {
            List<Chain> chains = mixture.components().stream()
                    .map(Exact::weighted)
                    .takeWhile(Optional::isPresent)
                    .flatMap(Optional::stream)
                    .toList();
            boolean affordable = chains.size() == mixture.components().size()
                    && chains.stream().mapToLong(Chain::branches).sum()
                                    + mixture.chain().branches()
                            <= Limits.BRANCHES.most();
            return affordable ? Optional.of(Mixture.chainOf(mixture.weights(), chains)) : Optional.empty();
        }
        return Optional.of(process.chain());
    }

    /** The exact values of some linear combinations of the sum, with a row of coefficients for each. */
    public Exact projected(List<List<Double>> rows) {
        return chain == null ? this : new Exact(chain.projected(rows));
    }

    /** Whether the characteristic function at so many frequencies takes a few seconds at most. */
    public boolean affords(long frequencies) {
        return chain != null && frequencies <= MAX_BRANCHES_VISITED / branches;
    }

    /**
     * E[exp(iv·S)] of the whole sum, by carrying one complex weight for each state through the steps. One frequency is
     * within reach for every process but a large circuit; before many, ask {@link #affords}.
     */
    public Optional<Complex> characteristicFunction(List<Double> frequency) {
        if (chain == null || !affords(1)) {
            return Optional.empty();
        }
        double shift = 0;
        for (int axis = 0; axis < frequency.size(); axis++) {
            shift += frequency.get(axis) * chain.origin().get(axis);
        }
        double[] weights = {Math.cos(shift), Math.sin(shift)};
        double[] phases = {};
        Step previous = null;
        for (Step step : chain.steps()) {
            phases = step.equals(previous) ? phases : phases(step, frequency);
            weights = advance(step, weights, phases);
            previous = step;
        }
        Complex total = Complex.ZERO;
        for (int part = 0; part < weights.length; part += 2) {
            total = total.add(new Complex(weights[part], weights[part + 1]));
        }
        return Optional.of(total);
    }

    /** The phase factor of each outcome. Real and imaginary parts alternate, here and in the weights. */
    private static double[] phases(Step step, List<Double> frequency) {
        double[] phases = new double[2 * step.outcomes()];
        for (int outcome = 0; outcome < step.outcomes(); outcome++) {
            double angle = 0;
            for (int axis = 0; axis < frequency.size(); axis++) {
                angle += frequency.get(axis) * step.increment(outcome, axis);
            }
            phases[2 * outcome] = Math.cos(angle);
            phases[2 * outcome + 1] = Math.sin(angle);
        }
        return phases;
    }

    private static double[] advance(Step step, double[] weights, double[] phases) {
        double[] after = new double[2 * step.nextStates()];
        step.forEach((state, outcome, probability, next) -> {
            double real = probability * weights[2 * state];
            double imaginary = probability * weights[2 * state + 1];
            after[2 * next] += real * phases[2 * outcome] - imaginary * phases[2 * outcome + 1];
            after[2 * next + 1] += real * phases[2 * outcome + 1] + imaginary * phases[2 * outcome];
        });
        return after;
    }

    /**
     * The whole sum's distribution in lexicographic order, or empty where it would cost too much. Sums less likely than
     * 10⁻³⁰⁰ may be missing. It is computed once.
     */
    public synchronized Optional<List<Atom>> distribution() {
        if (chain != null && !listed) {
            atoms = SumConvolution.of(chain)
                    .map(masses -> masses.entrySet().stream()
                            .map(mass -> new Atom(
                                    Arrays.stream(chain.sumAt(mass.getKey()))
                                            .boxed()
                                            .toList(),
                                    mass.getValue()))
                            .toList())
                    .orElse(null);
            listed = true;
        }
        return Optional.ofNullable(atoms);
    }

    /** The mean of a function of the whole sum; empty where that costs too much, or is not a number. */
    public Optional<Double> mean(ToDoubleFunction<double[]> function) {
        return distribution()
                .map(all -> all.stream()
                        .mapToDouble(atom -> atom.probability() * function.applyAsDouble(atom.coordinates()))
                        .sum())
                .filter(Double::isFinite);
    }
}
