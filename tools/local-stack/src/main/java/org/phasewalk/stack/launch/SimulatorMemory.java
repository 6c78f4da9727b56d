package org.phasewalk.stack.launch;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewalk.stack.host.StackException;

/** The memory that the simulator may use for states. The orchestrator is told too, and refuses what would not fit. */
record SimulatorMemory(long megabytes) {
    static final String VARIABLE = "PHASEWALK_SIMULATOR_MEMORY";

    private static final Pattern SIZE = Pattern.compile("(?i)([1-9]\\d{0,5}) ?([MG])i?B?");
    private static final long MIN_DEFAULT_MEGABYTES = 256;
    private static final long MAX_DEFAULT_MEGABYTES = 4096;

    /** The user's setting, or else about a quarter of the machine's memory. */
    static SimulatorMemory of(Map<String, String> environment) {
        String setting = environment.getOrDefault(VARIABLE, "").strip();
        if (setting.isEmpty()) {
            long machine = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                            .getTotalMemorySize()
                    >> 20;
            // Rounds down to a power of two, as the sizes of states are. It takes 9/32 rather than a quarter because a
            // machine reports a little less than its nominal memory.
            return new SimulatorMemory(Math.max(
                    MIN_DEFAULT_MEGABYTES, Math.min(MAX_DEFAULT_MEGABYTES, Long.highestOneBit(machine * 9 / 32))));
        }
        Matcher size = SIZE.matcher(setting);
        if (!size.matches()) {
            throw new StackException(VARIABLE + " must be a size such as 256M or 8G, not " + setting + ".");
        }
        return new SimulatorMemory(
                Long.parseLong(size.group(1)) * (size.group(2).equalsIgnoreCase("G") ? 1024 : 1));
    }

    String setting() {
        return megabytes + "M";
    }

    /**
     * The worker's heap size. A state is one array, which must fit into the two thirds of the heap that are its old
     * generation.
     */
    long heapMegabytes() {
        return Math.max(512, megabytes * 3 / 2 + 128);
    }
}
