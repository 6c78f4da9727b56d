package org.phasewalk.stochastic.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phasewalk.stochastic.process.RandomProcess.Path;

/** The models that are built on plain steps, each with the paths that its definition in docs/requests.md gives. */
record RandomModels(RandomProcess.Generator plain) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The kinds that take any number of dimensions, and so can be mixed with one another. */
    private static final List<String> MIXABLE = List.of(
            "independent",
            "markov",
            "state-dependent",
            "hidden-markov",
            "compound",
            "circuit",
            "classical circuit",
            "ragged chain");

    RandomProcess make(String kind) {
        return switch (kind) {
            case "named chain" -> namedChain();
            case "ragged chain" -> raggedChain();
            case "hidden-markov" -> hiddenMarkov();
            case "accumulate" -> accumulate();
            case "average" -> average();
            case "barrier" -> barrier();
            case "mixture" -> mixture();
            case "credit-portfolio" -> portfolio();
            case "compound" -> compound();
            case "circuit" -> RandomCircuit.interfering(plain);
            case "classical circuit" -> RandomCircuit.classical(plain);
            default -> throw new IllegalArgumentException("no generator for the process " + kind);
        };
    }

    private Random random() {
        return plain.random;
    }

    private double[][] matrix(int rows, int columns) {
        return Stream.generate(() -> plain.row(columns)).limit(rows).toArray(double[][]::new);
    }

    private static String text(Object[] nested) {
        return Arrays.deepToString(nested);
    }

    private static int last(Path path) {
        return path.outcomes().get(path.outcomes().size() - 1);
    }

    private static Path ending(Path path, double... sum) {
        return new Path(path.outcomes(), sum, path.probability());
    }

    private RandomProcess namedChain() {
        int order = 1 + random().nextInt(2);
        List<String> names = List.of("A", "a", "A-");
        List<Integer> before = random().ints(order, 0, 3).boxed().toList();
        double[][] values = plain.values(3);
        double[][][] matrices = Stream.generate(() -> matrix(order == 1 ? 3 : 9, 3))
                .limit(random().nextBoolean() ? 1 : plain.steps)
                .toArray(double[][][]::new);
        return plain.process(
                "markov, order: %d, states: %s, from: %s, values: %s, transitions: %s"
                        .formatted(
                                order,
                                names,
                                before.stream().map(names::get).toList(),
                                text(values),
                                text(matrices.length == 1 ? matrices[0] : matrices)),
                plain.everyStep(values),
                path -> matrices[path.outcomes().size() % matrices.length][
                        Stream.concat(before.stream(), path.outcomes().stream())
                                .skip(path.outcomes().size())
                                .reduce(0, (a, b) -> 3 * a + b)]);
    }

    private RandomProcess raggedChain() {
        int[] counts = random().ints(plain.steps, 1, 6).toArray();
        double[][][] values = Arrays.stream(counts).mapToObj(plain::values).toArray(double[][][]::new);
        double[] initial = plain.row(counts[0]);
        double[][][] matrices = IntStream.range(1, counts.length)
                .mapToObj(step -> matrix(counts[step - 1], counts[step]))
                .toArray(double[][][]::new);
        return plain.process(
                "markov, values: %s, initial: %s, transitions: %s"
                        .formatted(
                                text(values),
                                Arrays.toString(initial),
                                text(counts.length == 1 ? matrix(counts[0], counts[0]) : matrices)),
                values,
                path -> path.outcomes().isEmpty()
                        ? initial
                        : matrices[path.outcomes().size() - 1][last(path)]);
    }

    /** A path's outcome is a pair of a state and a value. */
    private RandomProcess hiddenMarkov() {
        int states = 1 + random().nextInt(3);
        int count = plain.steps > 3 ? 2 : 3;
        double[][] values = plain.values(count);
        double[][] transitions = matrix(states, states);
        double[][] emissions = matrix(states, count);
        int from = random().nextInt(states + 1);
        double[] first = from < states ? transitions[from] : plain.row(states);
        return plain.process(
                "hidden-markov, %s, transitions: %s, values: %s, emissions: %s"
                        .formatted(
                                from < states ? "from: " + (from + 1) : "initial: " + Arrays.toString(first),
                                text(transitions),
                                text(values),
                                text(emissions)),
                plain.everyStep(IntStream.range(0, states * count)
                        .mapToObj(pair -> values[pair % count])
                        .toArray(double[][]::new)),
                path -> IntStream.range(0, states * count)
                        .mapToDouble(pair ->
                                (path.outcomes().isEmpty() ? first : transitions[last(path) / count])[pair / count]
                                        * emissions[pair / count][pair % count])
                        .toArray());
    }

    private RandomProcess accumulate() {
        double[] moves =
                random().ints(3, -2, 4).mapToDouble(units -> units / 10.0).toArray();
        double start = plain.start[0];
        DoubleUnaryOperator first = sum -> 0.3 + 0.3 * Math.sin(7 * sum);
        List<Path> walks = RandomProcess.Generator.paths(
                new double[] {start},
                plain.everyStep(Arrays.stream(moves)
                        .mapToObj(move -> new double[] {move})
                        .toArray(double[][]::new)),
                path -> new double[] {first.applyAsDouble(path.sum()[0]), 0.6 - first.applyAsDouble(path.sum()[0]), 0.4
                });
        List<Path> totals = walks.stream()
                .map(path -> {
                    double position = start;
                    double[] total = new double[2];
                    for (int step = 1; step <= plain.steps; step++) {
                        position += moves[path.outcomes().get(step - 1)];
                        total[0] += position * position / step;
                        total[1] += position;
                    }
                    return ending(path, Arrays.copyOf(total, plain.dimensions));
                })
                .toList();
        return new RandomProcess(
                "{type: state-dependent, steps: %d, start: %s, values: %s, probabilities: [0.3 + 0.3*sin(7*s), 0.3 - 0.3*sin(7*s), 0.4], accumulate: %s}"
                        .formatted(
                                plain.steps,
                                start,
                                Arrays.toString(moves),
                                plain.dimensions == 1 ? "s^2/t" : "[s^2/t, s]"),
                totals);
    }

    /** A gbm with one more field, whose sum is a function of the prices after each step. */
    private RandomProcess ofPrices(String field, ToDoubleFunction<double[]> sum) {
        int steps = plain.steps + 2;
        double drift = random().nextDouble(-0.3, 0.3);
        double volatility = random().nextDouble(0.1, 0.6);
        List<Path> paths = IntStream.range(0, 1 << steps)
                .mapToObj(ups -> {
                    double[] prices = new double[steps];
                    for (int step = 0; step < steps; step++) {
                        double move = (drift - volatility * volatility / 2) * 2 / steps
                                + ((ups >> step & 1) * 2 - 1) * volatility * Math.sqrt(2.0 / steps);
                        prices[step] = (step == 0 ? 3 : prices[step - 1]) * Math.exp(move);
                    }
                    return new Path(List.of(ups), new double[] {sum.applyAsDouble(prices)}, Math.pow(0.5, steps));
                })
                .toList();
        return new RandomProcess(
                "{type: gbm, spot: 3, drift: %s, volatility: %s, time: 2, steps: %d, %s}"
                        .formatted(drift, volatility, steps, field),
                paths);
    }

    private RandomProcess average() {
        return random().nextBoolean()
                ? ofPrices(
                        "average: arithmetic",
                        prices -> Arrays.stream(prices).average().orElseThrow())
                : ofPrices(
                        "average: geometric",
                        prices -> Arrays.stream(prices).map(Math::log).average().orElseThrow());
    }

    private RandomProcess barrier() {
        boolean up = random().nextBoolean();
        boolean in = random().nextBoolean();
        double level = 3 * Math.exp((up ? 1 : -1) * random().nextDouble(0.01, 1));
        return ofPrices(
                "barrier: {type: %s-and-%s, level: %s}".formatted(up ? "up" : "down", in ? "in" : "out", level),
                prices -> Arrays.stream(prices).anyMatch(price -> up ? price >= level : price <= level) == in
                        ? prices[prices.length - 1]
                        : 0);
    }

    private RandomProcess mixture() {
        double[] weights = plain.row(1 + random().nextInt(3));
        List<String> kinds = new ArrayList<>(MIXABLE);
        kinds.addAll(
                plain.dimensions == 1
                        ? List.of("mixture", "accumulate", "barrier", "credit-portfolio")
                        : List.of("mixture", "accumulate"));
        List<RandomProcess> components = Stream.generate(() -> new RandomProcess.Generator(random(), plain.dimensions)
                        .make(kinds.get(random().nextInt(kinds.size()))))
                .limit(weights.length)
                .toList();
        return new RandomProcess(
                "{type: mixture, weights: %s, components: %s}"
                        .formatted(
                                Arrays.toString(weights),
                                components.stream().map(RandomProcess::yaml).toList()),
                IntStream.range(0, weights.length)
                        .filter(index -> weights[index] > 0)
                        .boxed()
                        .flatMap(index -> components.get(index).paths().stream()
                                .map(path ->
                                        new Path(path.outcomes(), path.sum(), weights[index] * path.probability())))
                        .toList());
    }

    /** Each set of defaults has its chance by Simpson's rule, on a grid far finer than the product's. */
    private RandomProcess portfolio() {
        int loans = plain.steps;
        double[] exposures =
                random().ints(loans, 0, 30).mapToDouble(tenths -> tenths / 10.0).toArray();
        double[] chances = random().doubles(loans, 0.001, 0.6).toArray();
        double[] correlations = random().doubles(loans, -0.1, 0.7)
                .map(correlation -> Math.max(0, correlation))
                .toArray();
        double[] masses = new double[1 << loans];
        double[] quantiles =
                Arrays.stream(chances).map(NORMAL::inverseCumulativeProbability).toArray();
        for (int node = -450; node <= 450; node++) {
            double factor = node / 50.0;
            double[] given = IntStream.range(0, loans)
                    .mapToDouble(loan ->
                            NORMAL.cumulativeProbability((quantiles[loan] - Math.sqrt(correlations[loan]) * factor)
                                    / Math.sqrt(1 - correlations[loan])))
                    .toArray();
            double weight = (node % 2 == 0 ? 2 : 4) * NORMAL.density(factor) / 150;
            Arrays.setAll(
                    masses,
                    set -> masses[set]
                            + IntStream.range(0, loans)
                                    .mapToDouble(loan -> (set >> loan & 1) == 1 ? given[loan] : 1 - given[loan])
                                    .reduce(weight, (a, b) -> a * b));
        }
        return new RandomProcess(
                "{type: credit-portfolio, exposures: %s, defaultProbabilities: %s, correlations: %s, lossGivenDefault: 40%%, tolerance: 1e-14}"
                        .formatted(Arrays.toString(exposures), Arrays.toString(chances), Arrays.toString(correlations)),
                IntStream.range(0, masses.length)
                        .mapToObj(set -> new Path(
                                List.of(set),
                                new double[] {
                                    IntStream.range(0, loans)
                                            .mapToDouble(loan -> (set >> loan & 1) * 0.4 * exposures[loan])
                                            .sum()
                                },
                                masses[set]))
                        .toList());
    }

    private RandomProcess compound() {
        double[] counts = plain.row(plain.steps);
        double[][] values = plain.values(1 + random().nextInt(5));
        double[] chances = plain.row(values.length);
        return new RandomProcess(
                "{type: compound, count: %s, values: %s, probabilities: %s, dimensions: %d, start: %s}"
                        .formatted(
                                Arrays.toString(counts),
                                text(values),
                                Arrays.toString(chances),
                                plain.dimensions,
                                Arrays.toString(plain.start)),
                IntStream.range(0, counts.length)
                        .filter(count -> counts[count] > 0)
                        .boxed()
                        .flatMap(count -> RandomProcess.Generator.paths(
                                        plain.start, Arrays.copyOf(plain.everyStep(values), count), path -> chances)
                                .stream()
                                .map(path -> new Path(path.outcomes(), path.sum(), counts[count] * path.probability())))
                        .toList());
    }
}
