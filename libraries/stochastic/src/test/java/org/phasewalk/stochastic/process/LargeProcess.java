package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random process with far too many paths to list, and the distribution of one linear combination of its sum. That comes
 * from a recursion over whole hundredths which shares no code with the product.
 *
 * @param variable the combination, as an expression writes it
 * @param lowest the hundredths that the first entry of {@code chances} stands for
 */
public record LargeProcess(String yaml, String variable, long lowest, double[] chances) {
    /** A function of the combination in whole hundredths, so that the answer has no rounding at a jump. */
    @FunctionalInterface
    public interface Hundredths {
        double at(long hundredths);
    }

    public static LargeProcess draw(Random random) {
        int dimensions = List.of(1, 1, 1, 2, 4).get(random.nextInt(5));
        boolean markov = random.nextInt(3) == 0;
        int steps = random.nextInt(25, 50);
        int unit = List.of(1, 1, 100).get(random.nextInt(3));
        int reach = unit == 1 ? List.of(300, 6000).get(random.nextInt(2)) : 6;
        int[] weights =
                dimensions == 1 ? new int[] {1} : random.ints(dimensions, -1, 3).toArray();
        weights[0] = 1;
        // The first outcome adds nothing, and may be so likely that the sum has a large atom at zero.
        int[][][] values = new int[steps][3][dimensions];
        for (int[][] step : values) {
            for (int outcome = 1; outcome < 3; outcome++) {
                step[outcome] = random.ints(dimensions, -reach, reach + 1)
                        .map(value -> unit * value)
                        .toArray();
            }
        }
        double quiet = List.of(0.3, 0.9, 0.98).get(random.nextInt(3));
        double[] first = {quiet, (1 - quiet) / 4, 3 * (1 - quiet) / 4};
        double[][] rows = {
            first, markov ? new double[] {0.5, 0.3, 0.2} : first, markov ? new double[] {0.6, 0, 0.4} : first
        };
        String law = markov
                ? "type: markov, initial: %s, transitions: %s"
                        .formatted(Arrays.toString(first), Arrays.deepToString(rows))
                : "type: independent, probabilities: " + Arrays.toString(first);
        String written = Arrays.deepToString(values).replaceAll("(-?\\d+)", "$1e-2");
        String variable = IntStream.range(0, dimensions)
                .filter(axis -> weights[axis] != 0)
                .mapToObj(axis -> weights[axis] + " * x" + (axis + 1))
                .collect(Collectors.joining(" + ", "(", ")"));
        int[][] moves = Arrays.stream(values)
                .map(step -> Arrays.stream(step)
                        .mapToInt(vector -> IntStream.range(0, dimensions)
                                .map(axis -> weights[axis] * vector[axis])
                                .sum())
                        .toArray())
                .toArray(int[][]::new);
        return convolved(
                "{%s, steps: %d, dimensions: %d, values: %s}".formatted(law, steps, dimensions, written),
                variable,
                moves,
                rows);
    }

    private static LargeProcess convolved(String yaml, String variable, int[][] moves, double[][] rows) {
        long lowest = 0;
        double[][] byLastOutcome = {{1}, {0}, {0}};
        for (int[] step : moves) {
            int least = Arrays.stream(step).min().orElseThrow();
            double[][] next = new double[3]
                    [byLastOutcome[0].length + Arrays.stream(step).max().orElseThrow() - least];
            for (int last = 0; last < 3; last++) {
                for (int outcome = 0; outcome < 3; outcome++) {
                    for (int cell = 0; cell < byLastOutcome[last].length; cell++) {
                        next[outcome][cell + step[outcome] - least] += rows[last][outcome] * byLastOutcome[last][cell];
                    }
                }
            }
            byLastOutcome = next;
            lowest += least;
        }
        double[][] ends = byLastOutcome;
        double[] chances = new double[ends[0].length];
        Arrays.setAll(chances, cell -> ends[0][cell] + ends[1][cell] + ends[2][cell]);
        return new LargeProcess(yaml, variable, lowest, chances);
    }

    public double mean(Hundredths function) {
        return IntStream.range(0, chances.length)
                .filter(cell -> chances[cell] > 0)
                .mapToDouble(cell -> chances[cell] * function.at(lowest + cell))
                .sum();
    }

    /** The least value, in hundredths, at which the distribution function reaches a level. */
    public long quantile(double level) {
        double below = 0;
        int cell = -1;
        while (below < level) {
            below += chances[++cell];
        }
        return lowest + cell;
    }
}
