package org.phasewalk.orchestrator.backend;

import java.time.Duration;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.schema.Topics;
import org.phasewalk.stochastic.request.Backend;

/**
 * The workers that read one jobs topic. This is all that the orchestrator knows of a backend beyond
 * {@link Backend.Kind}, and a new kind does not compile until {@link #of} gives it a pool.
 */
public enum WorkerPool {
    SIMULATOR(Topics.SIMULATOR_JOBS, Topics.SIMULATOR_GROUP, false),
    IBM(Topics.IBM_JOBS, Topics.IBM_GROUP, true);

    private final String jobsTopic;
    private final String consumerGroup;
    private final boolean hardware;

    WorkerPool(String jobsTopic, String consumerGroup, boolean hardware) {
        this.jobsTopic = jobsTopic;
        this.consumerGroup = consumerGroup;
        this.hardware = hardware;
    }

    public static WorkerPool of(Backend.Kind kind) {
        return switch (kind) {
            case IDEAL, SIM -> SIMULATOR;
            case IBM -> IBM;
        };
    }

    public String jobsTopic() {
        return jobsTopic;
    }

    public String consumerGroup() {
        return consumerGroup;
    }

    /**
     * Whether these workers drive real devices. Such a worker keeps its jobs in a ledger, obeys controls and budgets,
     * and itself checks that the gates fit the device. Any other worker simulates, within the simulator's capacity.
     */
    public boolean isHardware() {
        return hardware;
    }

    /** How many ordinary jobs of one campaign may be out at once. */
    public int window(OrchestratorConfig config) {
        return hardware ? config.window().hardware() : config.window().simulator();
    }

    /** How long a job may be silent before it is looked for in Kafka. */
    public Duration grace(OrchestratorConfig config) {
        return hardware ? config.lostJobs().hardwareGrace() : config.lostJobs().simulatorGrace();
    }
}
