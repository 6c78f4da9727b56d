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
 * @param tiles the qubits of each tile, where the circuits have several. Each tile has equally many bits, the first the lowest
 * @param share with alternatives, the {@link Variant#share} of {@code device}
 * @param alternatives the other devices on which a hardware worker may run any of the executions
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
        @Nullable Budget budget,
        @Nullable List<List<Integer>> tiles,
        @Nullable Double share,
        @Nullable List<Variant> alternatives)
        implements Message {

    /** A job for one tile of one device. */
    public Job(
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
            @Nullable Budget budget) {
        this(
                campaign,
                number,
                attempt,
                revision,
                compilation,
                device,
                seed,
                shotsPerExecution,
                qasm,
                bindings,
                noise,
                budget,
                null,
                null,
                null);
    }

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
     * @param family on hardware, the same for all the job's circuits that measure one mean, such as the twirls of an experiment
     * @param probe the same for the families of one frequency, which are useless apart; null for mitigation circuits, which serve all
     */
    public record Binding(
            int circuit,
            int qasm,
            List<Double> values,
            long shots,
            List<Integer> skip,
            @Nullable Integer family,
            @Nullable Integer probe) {
        /** A circuit that is a family by itself. */
        public Binding(int circuit, int qasm, List<Double> values, long shots, List<Integer> skip) {
            this(circuit, qasm, values, shots, skip, null, null);
        }
    }

    /**
     * The job's parametrised circuits as they are compiled for one device, in the same positions.
     *
     * @param share the device's part of the work if all queues are equal; zero if it must not be used
     */
    public record Variant(
            String device,
            int compilation,
            List<String> qasm,
            @Nullable List<List<Integer>> tiles,
            double share) {}

    /** Caps on shots and on QPU seconds; null is no cap. */
    public record Budget(@Nullable Long shots, @Nullable Double seconds) {}
}
