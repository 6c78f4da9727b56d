package org.phasewalk.stack.supervisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Readiness;

class SupervisorTest {
    private static final String SERVE = "echo ready; while :; do sleep 0.05; done";

    private final List<String> events = new CopyOnWriteArrayList<>();
    private DataDirectory data;
    private Supervisor supervisor;

    @BeforeEach
    void create(@TempDir Path directory) {
        data = DataDirectory.at(directory);
        supervisor = new Supervisor(data, events::add);
    }

    @AfterEach
    void close() {
        supervisor.close();
    }

    @Test
    void aKilledProgramIsStartedAgainAndItsPidFileFollows() throws Exception {
        supervisor.addService(script("worker", SERVE));
        supervisor.start();
        ProcessHandle first = process("worker");

        first.destroyForcibly();

        await().until(() -> events.contains("worker is ready again."));
        assertThat(events.get(0))
                .contains("worker ended with status 137", data.log("worker").toString());
        assertThat(process("worker")).isNotEqualTo(first).matches(ProcessHandle::isAlive);
    }

    @Test
    @Tag("slow")
    void aProgramThatRanOnceIsTriedUntilItRunsAgain() throws Exception {
        supervisor.addService(script("worker", "[ -e broken ] && { echo 'disk full'; exit 1; }; " + SERVE));
        supervisor.start();
        Path broken = Files.createFile(data.root().resolve("broken"));

        process("worker").destroyForcibly();
        await().until(() -> events.stream().anyMatch(event -> event.contains("disk full")));
        Files.delete(broken);

        await().until(() -> events.contains("worker is ready again."));
    }

    @Test
    void aServiceStartsAfterItsServerAndStopsBeforeIt() throws Exception {
        String journalled =
                "trap 'sleep %s; echo %2$s stops >> journal; exit' TERM; sleep %3$s; echo %2$s starts >> journal; ";
        supervisor.addServer(script("database", journalled.formatted("0", "database", "0.3") + SERVE));
        supervisor.addService(script("api", journalled.formatted("0.3", "api", "0") + SERVE), "database");
        supervisor.start();

        supervisor.close();

        assertThat(Files.readAllLines(data.root().resolve("journal")))
                .containsExactly("database starts", "api starts", "api stops", "database stops");
        assertThat(data.pidFile("api")).doesNotExist();
        assertThat(events).isEmpty();
    }

    @Test
    void oneThatCannotStartFailsTheStartWithItsLogAndWithoutItsSecret() {
        supervisor.addServer(script("slow", "while :; do sleep 0.05; done"));
        supervisor.addService(script("api", "echo 'bad setting hunter2hunter2'; exit 7"));

        assertThatThrownBy(supervisor::start)
                .isInstanceOf(StackException.class)
                .hasMessageContainingAll("api could not start (exit status 7)", "bad setting [secret]");
    }

    @Test
    void closingInTheMiddleOfTheStartLeavesNothingRunning() {
        supervisor.addServer(script("slow", "while :; do sleep 0.05; done"));
        supervisor.addService(script("api", SERVE), "slow");
        FutureTask<Void> start = new FutureTask<>(() -> {
            supervisor.start();
            return null;
        });
        new Thread(start).start();
        await().until(() -> Files.exists(data.pidFile("slow")));
        ProcessHandle slow = process("slow");

        supervisor.close();

        assertThatThrownBy(start::get).hasMessageContaining("stopped before it was ready");
        assertThat(slow.isAlive()).isFalse();
        assertThat(data.log("api")).doesNotExist();
    }

    @Test
    void anOrphanIsEndedButAStrangerWithARecordedPidIsNot() throws Exception {
        Process orphan =
                new ProcessBuilder("sh", "-c", SERVE, data.home("kafka").toString()).start();
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            PrivateFiles.write(data.pidFile("kafka"), orphan.pid() + "\n");
            PrivateFiles.write(data.pidFile("postgres"), stranger.pid() + "\n");
            PrivateFiles.write(data.pidFile("orchestrator"), "half a file");

            OrphanReaper.reap(data, List.of("kafka", "postgres", "orchestrator"), events::add);

            await().until(() -> !orphan.isAlive());
            assertThat(stranger.isAlive()).isTrue();
            assertThat(data.runFile("")).isEmptyDirectory();
        } finally {
            orphan.destroyForcibly();
            stranger.destroyForcibly();
        }
    }

    private ProgramSpec script(String name, String script) {
        return new ProgramSpec(
                name,
                data.root(),
                List.of("sh", "-c", script),
                Map.of(),
                List.of("hunter2hunter2"),
                new Readiness.Prints("ready"),
                "TERM",
                () -> {});
    }

    private ProcessHandle process(String name) {
        return ProcessHandle.of(
                        Long.parseLong(PrivateFiles.read(data.pidFile(name)).orElseThrow()))
                .orElseThrow();
    }
}
