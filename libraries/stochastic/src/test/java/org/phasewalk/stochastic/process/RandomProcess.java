package org.phasewalk.stochastic.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.stochastic.request.Requests;

/**
 * A small random process, as a request states it and as the list of its paths. The paths follow from the definitions in
 * docs/requests.md, and share no code with the product.
 */
public record RandomProcess(String yaml, List<Path> paths) {
    public static final List<String> TYPES = List.of(
            "independent",
            "markov",
            "correlated-walk",
            "state-dependent",
            "gbm",
            "hidden-markov",
            "mixture",
            "credit-portfolio",
            "compound",
            "circuit");

    /** The types, and the forms of them that have encodings or readers of their own. */
    public static final List<String> KINDS = Stream.concat(
                    TYPES.stream(),
                    Stream.of("named chain", "ragged chain", "accumulate", "average", "barrier", "classical circuit"))
            .toList();

    /** The outcomes so far, the sum that they lead to, start included, and their probability. */
    public record Path(List<Integer> outcomes, double[] sum, double probability) {}

    public static Stream<RandomProcess> many(String type, int count) {
        Random random = new Random(type.hashCode());
        return Stream.generate(() -> new Generator(random, random.nextInt(3) == 0 ? 2 : 1).make(type))
                .limit(count);
    }

    public StochasticProcess process() {
        return Requests.process(yaml);
    }

    public boolean hasCircuit() {
        return yaml.contains("qasm");
    }

    /** Re E[exp(i(v·S + shift))]. */
    public double meanCosine(List<Double> frequency, double shift) {
        return paths.stream()
                .mapToDouble(path -> path.probability() * Math.cos(dot(frequency, path.sum()) + shift))
                .sum();
    }

    public static double dot(List<Double> frequency, double[] sum) {
        return IntStream.range(0, sum.length)
                .mapToDouble(axis -> frequency.get(axis) * sum[axis])
                .sum();
    }

    static final class Generator {
        final Random random;
        final int dimensions;
        final int steps;
        final double[] start;
        private final boolean onLattice;

        Generator(Random random, int dimensions) {
            this.random = random;
            this.dimensions = dimensions;
            steps = 1 + random.nextInt(5);
            start = random.ints(dimensions, -30, 30)
                    .mapToDouble(tenths -> tenths / 10.0)
                    .toArray();
            onLattice = random.nextBoolean();
        }

        RandomProcess make(String type) {
            return switch (type) {
                case "independent" -> independent();
                case "markov" -> markov();
                case "correlated-walk" -> correlatedWalk();
                case "state-dependent" -> stateDependent();
                case "gbm" -> gbm();
                default -> new RandomModels(this).make(type);
            };
        }

        private RandomProcess independent() {
            int[] counts = random.ints(steps, 1, steps < 4 ? 12 : 6).toArray();
            double[][][] values = Arrays.stream(counts).mapToObj(this::values).toArray(double[][][]::new);
            double[][] probabilities = Arrays.stream(counts).mapToObj(this::row).toArray(double[][]::new);
            return process(
                    "independent, values: %s, probabilities: %s".formatted(text(values), text(probabilities)),
                    values,
                    path -> probabilities[path.outcomes().size()]);
        }

        private RandomProcess markov() {
            int order = 1 + random.nextInt(3);
            int outcomes = 2 + random.nextInt(order == 1 ? 4 : 4 - order);
            int histories = (int) Math.pow(outcomes, order);
            double[][][] values =
                    Stream.generate(() -> values(outcomes)).limit(steps).toArray(double[][][]::new);
            double[] initial = row(histories);
            boolean fixed = steps <= order || random.nextBoolean();
            double[][][] matrices = Stream.generate(() -> Stream.generate(() -> row(outcomes))
                            .limit(histories)
                            .toArray(double[][]::new))
                    .limit(fixed ? 1 : steps - order)
                    .toArray(double[][][]::new);
            String fields = "markov, order: %d, values: %s, initial: %s, transitions: %s"
                    .formatted(order, text(values), Arrays.toString(initial), text(fixed ? matrices[0] : matrices));
            return process(fields, values, path -> {
                int step = path.outcomes().size();
                int history =
                        path.outcomes().stream().skip(Math.max(0, step - order)).reduce(0, (a, b) -> a * outcomes + b);
                if (step >= order) {
                    return matrices[fixed ? 0 : step - order][history];
                }
                double[] row = new double[outcomes];
                for (int whole = 0; whole < histories; whole++) {
                    int prefix = whole / (int) Math.pow(outcomes, order - step - 1);
                    row[prefix % outcomes] += prefix / outcomes == history ? initial[whole] / path.probability() : 0;
                }
                return row;
            });
        }

        private RandomProcess correlatedWalk() {
            double[][] values = values(2);
            double[] p =
                    IntStream.range(0, steps).mapToDouble(step -> row(2)[0]).toArray();
            double[] q = IntStream.range(0, steps)
                    .mapToDouble(step -> random.nextInt(5) == 0 ? 1 - p[step] : row(2)[0])
                    .toArray();
            String fields = "correlated-walk, values: %s, p: %s, q: %s"
                    .formatted(text(values), Arrays.toString(p), Arrays.toString(q));
            return process(fields, everyStep(values), path -> {
                int step = path.outcomes().size();
                return step == 0 || path.outcomes().get(step - 1) == 0
                        ? new double[] {p[step], 1 - p[step]}
                        : new double[] {1 - q[step], q[step]};
            });
        }

        /** Each outcome's weight is a clipped wave in the sum and the time, so many are zero; the first is never. */
        private RandomProcess stateDependent() {
            int outcomes = 2 + random.nextInt(4);
            double spacing = List.of(1.0, 0.1, 1 / 3.0).get(random.nextInt(3));
            int reach = dimensions == 1 ? 3 : 1;
            double[][] values = Stream.generate(() -> random.ints(dimensions, dimensions - 1 - reach, reach + 1)
                            .mapToDouble(units -> units * spacing)
                            .toArray())
                    .limit(outcomes)
                    .toArray(double[][]::new);
            double[] pitches = random.doubles(outcomes, 0.5, 9).toArray();
            double floor = random.nextBoolean() ? 0.1 : 0;
            String state = dimensions == 1 ? "s" : "(s1 + 2*s2)";
            List<String> weights = IntStream.range(0, outcomes)
                    .mapToObj(outcome ->
                            "max(%s, sin(%s*%s + t))".formatted(outcome == 0 ? 0.1 : floor, pitches[outcome], state))
                    .toList();
            List<String> formulas = weights.stream()
                    .map(weight -> "'" + weight + "/(" + String.join("+", weights) + ")'")
                    .toList();
            return process(
                    "state-dependent, values: %s, probabilities: %s".formatted(text(values), formulas),
                    everyStep(values),
                    path -> {
                        double sum = dot(List.of(1.0, 2.0), path.sum());
                        return normalised(IntStream.range(0, outcomes)
                                .mapToDouble(outcome -> Math.max(
                                        outcome == 0 ? 0.1 : floor,
                                        Math.sin(pitches[outcome] * sum
                                                + path.outcomes().size()
                                                + 1)))
                                .toArray());
                    });
        }

        private RandomProcess gbm() {
            double[] terms = random.doubles(4, 0.05, 2).toArray();
            double mean = (terms[1] - terms[2] * terms[2] / 2) * terms[3] / steps;
            double move = terms[2] * Math.sqrt(terms[3] / steps);
            return new RandomProcess(
                    "{type: gbm, spot: %s, drift: %s, volatility: %s, time: %s, steps: %d}"
                            .formatted(terms[0], terms[1], terms[2], terms[3], steps),
                    paths(
                            new double[] {Math.log(terms[0])},
                            everyStep(new double[][] {{mean - move}, {mean + move}}),
                            path -> new double[] {0.5, 0.5}));
        }

        RandomProcess process(String fields, double[][][] values, Function<Path, double[]> next) {
            String yaml = "{type: %s, steps: %d, dimensions: %d, start: %s}"
                    .formatted(fields, steps, dimensions, Arrays.toString(start));
            return new RandomProcess(yaml, paths(start, values, next));
        }

        static List<Path> paths(double[] start, double[][][] values, Function<Path, double[]> next) {
            List<Path> paths = List.of(new Path(List.of(), start, 1));
            for (double[][] ofStep : values) {
                List<Path> longer = new ArrayList<>();
                for (Path path : paths) {
                    double[] row = next.apply(path);
                    IntStream.range(0, row.length)
                            .filter(outcome -> row[outcome] > 0)
                            .forEach(outcome -> longer.add(new Path(
                                    Stream.concat(path.outcomes().stream(), Stream.of(outcome))
                                            .toList(),
                                    IntStream.range(0, start.length)
                                            .mapToDouble(axis -> path.sum()[axis] + ofStep[outcome][axis])
                                            .toArray(),
                                    path.probability() * row[outcome])));
                }
                paths = longer;
            }
            return paths;
        }

        double[][][] everyStep(double[][] values) {
            return Stream.generate(() -> values).limit(steps).toArray(double[][][]::new);
        }

        double[][] values(int outcomes) {
            return Stream.generate(() -> random.doubles(dimensions, -2, 2)
                            .map(value -> onLattice ? Math.rint(value * 4) * 0.3 : value)
                            .toArray())
                    .limit(outcomes)
                    .toArray(double[][]::new);
        }

        /** A fifth of the entries are zero, which makes certain steps and absorbing states common. */
        double[] row(int outcomes) {
            double[] weights = random.doubles(outcomes)
                    .map(weight -> Math.max(0, weight - 0.2))
                    .toArray();
            weights[random.nextInt(outcomes)] += 0.1;
            return normalised(weights);
        }

        private static double[] normalised(double[] weights) {
            double total = Arrays.stream(weights).sum();
            return Arrays.stream(weights).map(weight -> weight / total).toArray();
        }

        private static String text(Object[] nested) {
            return Arrays.deepToString(nested);
        }
    }
}
