package org.phasewalk.standin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed request for a job. Its circuits are not read until it leaves the queue.
 *
 * @param cost the most QPU seconds that it may use
 */
record StandInJobRequest(
        String backend,
        Form form,
        List<String> tags,
        int cost,
        List<Pub> pubs,
        @Nullable String batch) {
    /** The form of the result. */
    enum Form {
        HEXADECIMAL,
        QISKIT_OBJECTS,
        EXECUTOR
    }

    /**
     * A circuit with the values of its inputs, in the order of their sorted names.
     *
     * @param rows one for each execution
     * @param sweep whether the values had an axis for the rows, which the result then has too
     */
    record Pub(String qasm, int shots, List<List<Double>> rows, boolean sweep) {
        long totalShots() {
            return (long) shots * rows.size();
        }
    }

    String program() {
        return form == Form.EXECUTOR ? "executor" : "sampler";
    }
}
