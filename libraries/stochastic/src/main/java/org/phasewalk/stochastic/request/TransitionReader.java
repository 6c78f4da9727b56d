package org.phasewalk.stochastic.request;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;

/** Reads how a chain begins and moves: {@code from} or {@code initial}, and {@code transitions}. */
final class TransitionReader {
    /**
     * @param initial the probability of each history of the first steps, as many as the chain remembers
     * @param matrices one for each later step
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are passed on to a chain, and never compared.
    record Moves(double[] initial, List<double[][]> matrices) {}

    private final RequestField process;
    private final ProbabilityReader probabilities;
    private final List<String> warnings;
    private final int order;

    /** What a refusal calls one of a step's outcomes. */
    private final String noun;

    TransitionReader(
            RequestField process, int order, String noun, ProbabilityReader probabilities, List<String> warnings) {
        this.process = process;
        this.order = order;
        this.noun = noun;
        this.probabilities = probabilities;
        this.warnings = warnings;
    }

    /** Takes the states of each step. Above order 1, every step has as many. */
    Moves read(List<StateNames> states) {
        RequestField from = process.get("from");
        RequestField initial = process.get("initial");
        if (from.present() && initial.present()) {
            throw from.refusal("takes the place of 'initial'; give one of the two");
        }
        if (from.present()) {
            return startingFrom(from, states);
        }
        if (!initial.node().isContainerNode()) {
            throw new InvalidRequestException(
                    initial.path(),
                    initial.mustBe("a list").reason() + ". To name the state before the first step, use 'from'");
        }
        double[] first = initial(initial, states.get(0).size());
        if (order == 1 && first.length > 1 && Arrays.stream(first).anyMatch(chance -> chance == 1)) {
            warnings.add(("%s makes the first step certain, so only %d of the %d steps can move the chain."
                            + " If that is the state before the first step, such as a current rating, name it in 'from' instead")
                    .formatted(initial.path(), states.size() - 1, states.size()));
        }
        return new Moves(first, matrices(states, Math.min(order, states.size())));
    }

    private Moves startingFrom(RequestField from, List<StateNames> states) {
        List<RequestField> earlier = from.oneOrMore(Limits.MARKOV_ORDER);
        if (earlier.size() != order) {
            throw from.refusal(
                    order == 1 ? "must name one state" : "must name the last " + order + " states, the oldest first");
        }
        int outcomes = states.get(0).size();
        int history =
                earlier.stream().mapToInt(states.get(0)::indexOf).reduce(0, (older, newer) -> older * outcomes + newer);
        List<double[][]> matrices = matrices(states, 0);
        double[] joint = {1};
        for (int step = 0; step < order; step++) {
            double[][] matrix = matrices.get(Math.min(step, matrices.size() - 1));
            double[] shorter = joint;
            joint = IntStream.range(0, shorter.length * outcomes)
                    .mapToDouble(path -> shorter[path / outcomes]
                            * matrix[(int) (((long) history * shorter.length + path / outcomes) % matrix.length)][
                                    path % outcomes])
                    .toArray();
        }
        return new Moves(joint, matrices.subList(Math.min(order, matrices.size()), matrices.size()));
    }

    private int histories(int outcomes) {
        return (int) Math.pow(outcomes, order);
    }

    private String history() {
        return order == 1 ? noun : "history of " + order + " outcomes";
    }

    /** The joint distribution of the first outcomes. A list with one entry for each outcome draws them independently. */
    private double[] initial(RequestField field, int outcomes) {
        if (order == 1 || field.list().size() != outcomes) {
            return probabilities.read(field, histories(outcomes), history());
        }
        double[] each = probabilities.read(field, outcomes, noun);
        double[] joint = each;
        while (joint.length < histories(outcomes)) {
            double[] shorter = joint;
            joint = IntStream.range(0, shorter.length * outcomes)
                    .mapToDouble(index -> shorter[index / outcomes] * each[index % outcomes])
                    .toArray();
        }
        return joint;
    }

    /** A matrix for each step after the ones drawn from {@code initial}. */
    private List<double[][]> matrices(List<StateNames> states, int drawn) {
        RequestField field = process.get("transitions");
        int steps = states.size();
        if (field.depth() < 3) {
            if (steps > 2
                    && states.stream()
                            .anyMatch(step -> step.size() != states.get(0).size())) {
                throw field.refusal(
                        "must be a list of matrices, one for each move, since the number of states changes from step to step");
            }
            if (drawn == 0 && states.get(0).size() != states.get(steps - 1).size()) {
                throw field.refusal("has one matrix but needs " + steps + ", one for each step");
            }
            return Collections.nCopies(steps - drawn, matrix(field, states, steps - 1));
        }
        List<RequestField> entries = field.list();
        if (entries.size() != steps && entries.size() != steps - drawn) {
            throw field.refusal("has " + entries.size() + " matrices but needs " + (steps - drawn)
                    + ", one for each step" + (drawn == 0 ? "" : " after those that 'initial' draws"));
        }
        if (entries.size() > steps - drawn) {
            warnings.add(field.path() + " has a matrix for every step, but 'initial' draws the first "
                    + (drawn == 1 ? "step, so the first matrix is" : drawn + " steps, so their matrices are")
                    + " not used");
        }
        int first = steps - entries.size();
        return IntStream.range(first, steps)
                .mapToObj(step -> matrix(entries.get(step - first), states, step))
                .toList()
                .subList(drawn - first, entries.size());
    }

    /** The matrix that leads into a step. The states before the first are those of the first. */
    private double[][] matrix(RequestField field, List<StateNames> states, int step) {
        int histories = histories(states.get(Math.max(0, step - 1)).size());
        List<RequestField> rows = field.list();
        if (rows.size() != histories) {
            throw field.refusal("has " + rows.size() + " rows but needs " + histories + ", one for each " + history());
        }
        try {
            return rows.stream()
                    .map(row -> probabilities.read(row, states.get(step).size(), noun))
                    .toArray(double[][]::new);
        } catch (InvalidRequestException e) {
            throw isTransposed(rows)
                    ? new InvalidRequestException(
                            e.field(),
                            e.reason()
                                    + ". The columns sum to 1, so the matrix may be transposed: row i must give the probabilities after outcome i")
                    : e;
        }
    }

    /** Whether the rows form a square of numbers whose columns each sum to 1. */
    private static boolean isTransposed(List<RequestField> rows) {
        return rows.stream().allMatch(row -> row.node().isArray() && row.node().size() == rows.size())
                && IntStream.range(0, rows.size())
                        .allMatch(column -> ProbabilityReader.nearlySumToOne(rows.stream()
                                .mapToDouble(row -> row.node().path(column).asDouble(Double.NaN))
                                .toArray()));
    }
}
