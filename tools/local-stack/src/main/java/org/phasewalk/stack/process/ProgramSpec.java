package org.phasewalk.stack.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to run one server, the first time and every time after.
 *
 * @param directory its working directory
 * @param environment the process's whole environment, besides PATH
 * @param secrets texts that are masked in its log
 * @param stopSignal the name of the signal that asks it to stop, such as {@code TERM}
 * @param preparation runs before each launch
 */
public record ProgramSpec(
        String name,
        Path directory,
        List<String> command,
        Map<String, String> environment,
        List<String> secrets,
        Readiness readiness,
        String stopSignal,
        Runnable preparation) {

    /** Gives only the name, because the environment holds secrets. */
    @Override
    public String toString() {
        return name;
    }
}
