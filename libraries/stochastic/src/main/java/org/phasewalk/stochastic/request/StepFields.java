package org.phasewalk.stochastic.request;

import java.util.Collections;
import java.util.List;
import org.phasewalk.stochastic.input.Limits;

/** Reads the fields that many kinds of process share: {@code steps}, {@code dimensions}, {@code start} and {@code values}. */
record StepFields(RequestField process) {
    /** The number of steps, which need not be stated where a list has an entry for each. */
    int steps(RequestField list, boolean hasOneEachStep) {
        if (process.get("steps").present() || !hasOneEachStep) {
            return process.get("steps").count(Limits.STEPS);
        }
        Limits.STEPS.check(list.path(), list.list().size());
        return list.list().size();
    }

    static List<RequestField> oneEachStep(RequestField field, int steps) {
        List<RequestField> entries = field.list();
        if (entries.size() != steps) {
            throw field.refusal("has " + entries.size() + " entries but needs " + steps + ", one for each step");
        }
        return entries;
    }

    int dimensions() {
        return process.get("dimensions")
                .optional(field -> field.count(Limits.DIMENSIONS))
                .orElse(1);
    }

    double[] start() {
        return process.get("start")
                .optional(field -> field.vector(dimensions()))
                .orElseGet(() -> new double[dimensions()]);
    }

    /** Whether {@code values} has a list for each step, and is not one list of numbers or of vectors. */
    boolean valuesDiffer() {
        RequestField values = process.get("values");
        boolean vectors = dimensions() > 1
                || (process.get("dimensions").present()
                        && values.list().stream().allMatch(value -> value.node().size() == 1));
        return values.depth() > (vectors ? 2 : 1);
    }

    List<double[][]> valuesOfSteps(int steps) {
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

    double[][] outcomes(RequestField values) {
        int dimensions = dimensions();
        List<RequestField> entries = values.list();
        Limits.OUTCOMES.check(values.path(), entries.size());
        return entries.stream().map(value -> value.vector(dimensions)).toArray(double[][]::new);
    }

    void requireEqualCounts(List<double[][]> values) {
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
