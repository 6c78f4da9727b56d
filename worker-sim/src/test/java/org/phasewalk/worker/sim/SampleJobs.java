package org.phasewalk.worker.sim;

import java.util.List;
import java.util.UUID;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.Noise;

/** Jobs for a circuit that reads 1 with probability sin²(angle/2). */
final class SampleJobs {
    static final String QASM = """
            OPENQASM 3.0;
            include "stdgates.inc";
            input float[64] turn;
            bit[1] c;
            sx $0;
            rz(turn + 3.141592653589793) $0;
            sx $0;
            c[0] = measure $0;
            """;

    private SampleJobs() {}

    static Job.Binding binding(int circuit, double angle, long shots, Integer... skip) {
        return new Job.Binding(circuit, 0, List.of(angle), shots, List.of(skip));
    }

    static Job of(Job.Binding... bindings) {
        return of(7, QASM, null, bindings);
    }

    static Job of(long seed, String qasm, Noise noise, Job.Binding... bindings) {
        return new Job(UUID.randomUUID(), 3, 2, 1, 4, null, seed, 8192, List.of(qasm), List.of(bindings), noise, null);
    }
}
