package org.phasewalk.standin;

import java.util.List;

/**
 * A well-formed request for a job. Its circuits are not read until it leaves the queue.
 *
 * @param cost the most QPU seconds that it may use
 */
record StandInJobRequest(String backend, Form form, List<String> tags, int cost, List<Pub> pubs) {
    /** The form of the result. */
    enum Form {
        HEXADECIMAL,
        QISKIT_OBJECTS,
        EXECUTOR
    }

    record Pub(String qasm, int shots) {}

    String program() {
        return form == Form.EXECUTOR ? "executor" : "sampler";
    }
}
