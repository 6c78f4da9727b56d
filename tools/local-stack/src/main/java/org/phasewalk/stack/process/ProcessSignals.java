package org.phasewalk.stack.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stack.host.Tools;

/** Sends signals to child processes, and keeps the terminal's signals from reaching them. */
public final class ProcessSignals {
    // A watchdog that stops the child when this JVM ends. It waits on a pipe from this JVM, which closes however the
    // JVM ends, SIGKILL included. A line on the pipe means that the child has exited already; the watchdog then sends
    // nothing, since the pid may now be another process's.
    private static final String WATCHDOG_SCRIPT = """
            read -r _ && exit
            kill -s "$1" "$2"
            for _ in 1 2 3 4 5 6 7 8 9 10; do sleep 1; kill -0 "$2" || exit; done
            kill -s KILL "$2"
            """;

    private ProcessSignals() {}

    /**
     * Wraps a command so that it runs in a session of its own, with the same pid. A terminal sends Ctrl-C to its whole
     * process group, which would stop the database before the services that use it. macOS has no setsid, but has Perl.
     */
    public static List<String> inNewSession(List<String> command) {
        List<String> wrapped = new ArrayList<>(Tools.find("setsid")
                .map(List::of)
                .or(() -> Tools.find("perl")
                        .map(perl -> List.of(perl, "-MPOSIX", "-e", "setsid; exec {$ARGV[0]} @ARGV or die $!", "--")))
                .orElse(List.of()));
        wrapped.addAll(command);
        return wrapped;
    }

    public static void send(String signal, long pid) {
        Tools.run(script("kill -s \"$1\" \"$2\"", signal, pid));
    }

    /** Starts a watchdog that sends the signal to the child if this JVM ends first. */
    static void sendWhenParentExits(String signal, Process child) throws IOException {
        Process watchdog = Tools.isolated(inNewSession(script(WATCHDOG_SCRIPT, signal, child.pid())))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        var unused = child.onExit().thenRun(() -> release(watchdog));
    }

    private static void release(Process watchdog) {
        try (OutputStream pipe = watchdog.getOutputStream()) {
            pipe.write('\n');
        } catch (IOException e) {
            watchdog.destroyForcibly();
        }
    }

    private static List<String> script(String script, String signal, long pid) {
        return List.of("/bin/sh", "-c", script, "phasewalk-signal", signal, Long.toString(pid));
    }
}
