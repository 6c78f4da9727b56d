package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.Independent;
import org.phasewalk.stochastic.process.Markov;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Reads a request's {@code process}. */
final class ProcessReader {
    /** The values of {@code process.type}. */
    enum Type {
        INDEPENDENT,
        MARKOV,
        CORRELATED_WALK,
        STATE_DEPENDENT,
        GBM
    }

    private final RequestField process;
    private final List<String> warnings;
    private final ProbabilityReader probabilities;

    ProcessReader(RequestField process, List<String> warnings) {
        this.process = process;
        this.warnings = warnings;
        probabilities = new ProbabilityReader(warnings);
    }

    StochasticProcess read() {
        return switch (process.type(Type.class)) {
            case INDEPENDENT -> independent();
            case MARKOV -> markov();
            case CORRELATED_WALK -> correlatedWalk();
            case STATE_DEPENDENT -> stateDependent();
            case GBM -> gbm();
        };
    }

    private Independent independent() {
        process.allowing("type", "steps", "values", "probabilities", "start", "dimensions");
        RequestField given = process.get("probabilities");
        RequestField values = process.get("values");
        boolean perStep = given.depth() > 1;
        int steps = steps(perStep ? given : values, perStep || valuesDiffer());
        List<double[][]> outcomes = valuesOfSteps(steps);
        if (!perStep) {
            requireEqualCounts(outcomes);
            return Independent.of(
                    start(),
                    outcomes,
                    Collections.nCopies(steps, probabilities.read(given, outcomes.get(0).length, "value")));
        }
        List<RequestField> rows = oneEachStep(given, steps);
        return Independent.of(
                start(),
                outcomes,
                IntStream.range(0, steps)
                        .mapToObj(step -> probabilities.read(rows.get(step), outcomes.get(step).length, "value"))
                        .toList());
    }

    private Markov markov() {
        process.allowing("type", "steps", "values", "initial", "transitions", "order", "start", "dimensions");
        int steps = process.get("steps").count(Limits.STEPS);
        int order = process.get("order")
                .optional(field -> field.count(Limits.MARKOV_ORDER))
                .orElse(1);
        List<double[][]> values = valuesOfSteps(steps);
        requireEqualCounts(values);
        int outcomes = values.get(0).length;
        Limits.BRANCHES.check(process.get(order == 1 ? "values" : "order").path(), Math.pow(outcomes, order + 1));
        int histories = (int) Math.pow(outcomes, order);
        String history = order == 1 ? "value" : "history of " + order + " outcomes";
        Function<RequestField, double[][]> matrix = field -> {
            List<RequestField> rows = field.list();
            if (rows.size() != histories) {
                throw field.refusal(
                        "has " + rows.size() + " rows but needs " + histories + ", one for each " + history);
            }
            try {
                return rows.stream()
                        .map(row -> probabilities.read(row, outcomes, "value"))
                        .toArray(double[][]::new);
            } catch (InvalidRequestException e) {
                throw isTransposed(rows)
                        ? new InvalidRequestException(
                                e.field(),
                                e.reason()
                                        + ". The columns sum to 1, so the matrix may be transposed: row i must give the probabilities after outcome i")
                        : e;
            }
        };
        double[] initial = initial(outcomes, histories, history);
        return Markov.of(start(), values, order, initial, transitions(steps, Math.min(order, steps), matrix));
    }

    /** Whether the rows form a square of numbers whose columns each sum to 1. */
    private static boolean isTransposed(List<RequestField> rows) {
        return rows.stream().allMatch(row -> row.node().isArray() && row.node().size() == rows.size())
                && IntStream.range(0, rows.size())
                        .allMatch(column -> ProbabilityReader.nearlySumToOne(rows.stream()
                                .mapToDouble(row -> row.node().path(column).asDouble(Double.NaN))
                                .toArray()));
    }

    /** The joint distribution of the first outcomes. A list with one entry for each value draws them independently. */
    private double[] initial(int outcomes, int histories, String history) {
        RequestField field = process.get("initial");
        if (histories == outcomes || field.list().size() != outcomes) {
            return probabilities.read(field, histories, history);
        }
        double[] each = probabilities.read(field, outcomes, "value");
        double[] joint = each;
        while (joint.length < histories) {
            double[] shorter = joint;
            joint = IntStream.range(0, shorter.length * outcomes)
                    .mapToDouble(index -> shorter[index / outcomes] * each[index % outcomes])
                    .toArray();
        }
        return joint;
    }

    /** A matrix for each step after the ones drawn from {@code initial}. */
    private List<double[][]> transitions(int steps, int drawn, Function<RequestField, double[][]> matrix) {
        RequestField field = process.get("transitions");
        if (field.depth() < 3) {
            return Collections.nCopies(steps - drawn, matrix.apply(field));
        }
        List<double[][]> matrices = field.list().stream().map(matrix).toList();
        if (matrices.size() == steps) {
            warnings.add(field.path() + " has a matrix for every step, but 'initial' draws the first "
                    + (drawn == 1 ? "step, so the first matrix is" : drawn + " steps, so their matrices are")
                    + " not used");
            return matrices.subList(drawn, steps);
        }
        if (matrices.size() != steps - drawn) {
            throw field.refusal("has " + matrices.size() + " matrices but needs " + (steps - drawn)
                    + ", one for each step after those that 'initial' draws");
        }
        return matrices;
    }

    private Markov correlatedWalk() {
        process.allowing("type", "values", "p", "q", "steps", "start", "dimensions");
        RequestField listed =
                process.get(process.get("p").depth() > 0 || process.get("q").depth() == 0 ? "p" : "q");
        int steps = steps(listed, listed.depth() > 0 || !listed.present());
        List<double[][]> values = valuesOfSteps(steps);
        requireEqualCounts(values);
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
        return Markov.of(start(), values, 1, new double[] {p[0], 1 - p[0]}, transitions);
    }

    private static double[] chances(RequestField field, int steps) {
        List<RequestField> entries =
                field.present() && field.depth() == 0 ? Collections.nCopies(steps, field) : oneEachStep(field, steps);
        return entries.stream().mapToDouble(RequestField::probability).toArray();
    }

    private StochasticProcess stateDependent() {
        process.allowing("type", "steps", "values", "probabilities", "start", "dimensions");
        int steps = process.get("steps").count(Limits.STEPS);
        double[][] values = outcomes(process.get("values"));
        double[] start = start();
        ProbabilityFormulas formulas =
                new ProbabilityFormulas(process.get("probabilities"), values.length, start.length, probabilities);
        if (formulas.useTheSum()) {
            return StateDependent.of(start, steps, values, formulas);
        }
        Limits.BRANCHES.check(process.get("steps").path(), (double) steps * values.length);
        return Independent.of(
                start,
                Collections.nCopies(steps, values),
                IntStream.rangeClosed(1, steps)
                        .mapToObj(step -> formulas.probabilities(step, start))
                        .toList());
    }

    private Gbm gbm() {
        process.allowing("type", "spot", "drift", "volatility", "time", "steps");
        RequestField volatility = process.get("volatility");
        if (volatility.number() < 0) {
            throw volatility.mustBe("0 or more");
        }
        return new Gbm(
                process.get("spot").positive(),
                process.get("drift").number(),
                volatility.number(),
                process.get("time").positive(),
                process.get("steps").count(Limits.STEPS));
    }

    /** The number of steps, which need not be stated where a list has an entry for each. */
    private int steps(RequestField list, boolean hasOneEachStep) {
        if (process.get("steps").present() || !hasOneEachStep) {
            return process.get("steps").count(Limits.STEPS);
        }
        Limits.STEPS.check(list.path(), list.list().size());
        return list.list().size();
    }

    private static List<RequestField> oneEachStep(RequestField field, int steps) {
        List<RequestField> entries = field.list();
        if (entries.size() != steps) {
            throw field.refusal("has " + entries.size() + " entries but needs " + steps + ", one for each step");
        }
        return entries;
    }

    private int dimensions() {
        return process.get("dimensions")
                .optional(field -> field.count(Limits.DIMENSIONS))
                .orElse(1);
    }

    private double[] start() {
        return process.get("start")
                .optional(field -> field.vector(dimensions()))
                .orElseGet(() -> new double[dimensions()]);
    }

    /** Whether {@code values} has a list for each step, and is not one list of numbers or of vectors. */
    private boolean valuesDiffer() {
        RequestField values = process.get("values");
        boolean vectors = dimensions() > 1
                || (process.get("dimensions").present()
                        && values.list().stream().allMatch(value -> value.node().size() == 1));
        return values.depth() > (vectors ? 2 : 1);
    }

    private List<double[][]> valuesOfSteps(int steps) {
        RequestField values = process.get("values");
        if (!valuesDiffer()) {
            return Collections.nCopies(steps, outcomes(values));
        }
        if (values.list().size() != steps && !process.get("dimensions").present()) {
            throw values.refusal("has " + values.list().size() + " lists but needs " + steps
                    + ", one for each step; if they are vectors, set 'dimensions'");
        }
        return oneEachStep(values, steps).stream().map(this::outcomes).toList();
    }

    private double[][] outcomes(RequestField values) {
        int dimensions = dimensions();
        List<RequestField> entries = values.list();
        Limits.OUTCOMES.check(values.path(), entries.size());
        return entries.stream().map(value -> value.vector(dimensions)).toArray(double[][]::new);
    }

    private void requireEqualCounts(List<double[][]> values) {
        for (int step = 1; step < values.size(); step++) {
            if (values.get(step).length != values.get(0).length) {
                throw process.get("values")
                        .list()
                        .get(step)
                        .refusal("has " + values.get(step).length + " entries but needs " + values.get(0).length
                                + ", as the first step has");
            }
        }
    }
}
