package org.phasewalk.stack.launch;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How each service's JVM is sized and tuned. */
final class JvmOptions {
    private static final String VECTORS = "jdk.incubator.vector";
    private static final int CORES_FOR_OPTIMISING = 4;

    private JvmOptions() {}

    static List<String> of(StackService service, Map<String, String> environment) {
        List<String> options = new ArrayList<>(List.of("-Xms128m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"));
        if (service == StackService.WORKER_SIM) {
            options.add("-Xmx" + SimulatorMemory.of(environment).heapMegabytes() + "m");
            ModuleFinder.ofSystem().find(VECTORS).ifPresent(module -> options.add("--add-modules=" + VECTORS));
        } else {
            options.add("-Xmx512m");
            // With few cores, the optimising compiler takes more from these services than it gives back.
            if (Runtime.getRuntime().availableProcessors() < CORES_FOR_OPTIMISING) {
                options.add("-XX:TieredStopAtLevel=1");
            }
        }
        // The JVM takes the last of two options that disagree.
        String chosen = environment.getOrDefault("PHASEWALK_" + service.name() + "_JAVA_OPTIONS", "");
        if (!chosen.isBlank()) {
            options.addAll(List.of(chosen.strip().split("\\s+")));
        }
        return options;
    }
}
