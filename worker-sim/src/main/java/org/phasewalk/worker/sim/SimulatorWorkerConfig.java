package org.phasewalk.worker.sim;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

/** The settings under {@code phasewalk.worker}. */
@ConfigMapping(prefix = "phasewalk.worker")
interface SimulatorWorkerConfig {
    /** The directory of the crash markers. It must outlast the process. */
    Path state();
}
