package org.phasewalk.schema;

import java.util.List;

/** Topic names, and the settings that every topic needs. */
public final class Topics {
    /** {@link Job}s for {@code ideal} and {@code sim:} backends. */
    public static final String SIMULATOR_JOBS = "phasewalk.jobs.sim";
    /** {@link Job}s for {@code ibm:} backends. */
    public static final String IBM_JOBS = "phasewalk.jobs.ibm";
    /** {@link Control}s for workers that keep jobs in a ledger. */
    public static final String CONTROLS = "phasewalk.controls";
    /** {@link JobReport}s. */
    public static final String RESULTS = "phasewalk.results";
    /** {@link CalibrationReport}s. */
    public static final String CALIBRATIONS = "phasewalk.calibrations";
    /** {@link ProviderStatus}es. */
    public static final String PROVIDERS = "phasewalk.providers";

    /** Records that could not be read, unchanged, with the cause in their headers. */
    public static final String DEAD_LETTERS = "phasewalk.dead-letters";

    public static final List<String> ALL =
            List.of(SIMULATOR_JOBS, IBM_JOBS, CONTROLS, RESULTS, CALIBRATIONS, DEAD_LETTERS, PROVIDERS);

    // The orchestrator reads these groups' offsets to tell a job that waits from one that Kafka has lost.
    public static final String SIMULATOR_GROUP = "phasewalk-worker-sim";
    public static final String IBM_GROUP = "phasewalk-worker-ibmq";
    public static final String ORCHESTRATOR_GROUP = "phasewalk-orchestrator";

    public static final int PARTITIONS = 4;

    /** The largest message. The limits on a request keep every job and report below it. */
    public static final int MAX_MESSAGE_BYTES = 32 * 1024 * 1024;

    private Topics() {}
}
