package org.phasewalk.stack.supervisor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.process.ProcessSignals;

/**
 * Ends the processes that a killed launcher left running on a data directory. Only the directory's owner may call it.
 */
public final class OrphanReaper {
    private static final Duration GRACE = Duration.ofSeconds(10);

    private OrphanReaper() {}

    /**
     * A process that a pid file names. The pid may have been reused, so the process counts as ours only if the
     * program's home directory is on its command line.
     */
    private record Orphan(ProcessHandle process, Path home) {
        // A zombie counts as alive, but has no command line.
        boolean runs() {
            return process.isAlive() && process.info().commandLine().orElse("").contains(home.toString());
        }
    }

    /** Returns when none of the named programs runs, and their pid files are gone. */
    public static void reap(DataDirectory data, List<String> names, Consumer<String> events)
            throws InterruptedException {
        List<Orphan> orphans = names.stream()
                .flatMap(name -> PrivateFiles.read(data.pidFile(name)).stream()
                        .filter(pid -> pid.matches("\\d{1,18}"))
                        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                        .map(process -> new Orphan(process, data.home(name))))
                .filter(Orphan::runs)
                .toList();
        if (!orphans.isEmpty()) {
            events.accept("Ending what a killed launcher left running.");
            // Both signals are sent: after TERM, PostgreSQL waits for its clients, and a JVM that was started in the
            // background ignores INT.
            for (String signal : List.of("INT", "TERM")) {
                orphans.stream()
                        .filter(Orphan::runs)
                        .forEach(orphan ->
                                ProcessSignals.send(signal, orphan.process().pid()));
            }
            await(orphans);
            orphans.stream()
                    .filter(Orphan::runs)
                    .forEach(orphan -> orphan.process().destroyForcibly());
            await(orphans);
        }
        names.forEach(name -> PrivateFiles.delete(data.pidFile(name)));
    }

    private static void await(List<Orphan> orphans) throws InterruptedException {
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (orphans.stream().anyMatch(Orphan::runs) && System.nanoTime() < deadline) {
            Thread.sleep(50);
        }
    }
}
