package org.phasewalk.schema;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Compiled, parametrised circuits and a batch of bindings for a worker to run. An execution is identified by campaign,
 * circuit and index alone, whichever job or attempt asks for it.
 *
 * @param number the job's number within its campaign
 * @param attempt from 1; raised when the job is sent again after a retry or a new compilation
 * @param revision the campaign's {@link Control#revision} when the job was sent; a job implies {@code RUN} at it
 * @param compilation which of the campaign's compilations {@code qasm} is; executions report it back
 * @param device null for the ideal simulator
 * @param shotsPerExecution the limit at which shots are split; for hardware it divides every binding's shots
 * @param qasm the parametrised circuits, in OpenQASM 3
 * @param noise for a noisy simulation, the figures to simulate under
 * @param budget for hardware, what the whole campaign may spend
 */
public record Job(
        UUID campaign,
        int number,
        int attempt,
        int revision,
        int compilation,
        @Nullable String device,
        long seed,
        int shotsPerExecution,
        List<String> qasm,
        List<Binding> bindings,
        @Nullable Noise noise,
        @Nullable Budget budget)
        implements Message {

    @Override
    public String key() {
        return campaign + "/" + number;
    }

    /**
     * One circuit to run.
     *
     * @param circuit the circuit's id within its campaign
     * @param qasm the position of its parametrised circuit in {@link Job#qasm}
     * @param values one per {@code input}, in the order of declaration
     * @param skip indices of executions that must not be run, because they are stored or belong to another job
     */
    public record Binding(int circuit, int qasm, List<Double> values, long shots, List<Integer> skip) {}

    /** Caps on shots and on QPU seconds; null is no cap. */
    public record Budget(@Nullable Long shots, @Nullable Double seconds) {}
}
