package org.phasewalk.stack.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;

@Timeout(180)
class LeaseTest {
    private DataDirectory data;
    private Installation installation;

    /** Another command: prints the stack's address, and holds its lease until standard input closes. */
    static final class Command {
        public static void main(String[] arguments) throws Exception {
            DataDirectory data = DataDirectory.at(Path.of(arguments[0]));
            try (Lease lease = new Lease(data, new Installation(Path.of(arguments[1])), event -> {})) {
                System.out.println(lease.address());
                System.in.readAllBytes();
            }
        }
    }

    @BeforeEach
    void install(@TempDir Path directory) throws IOException {
        data = DataDirectory.at(directory.resolve("my data"));
        installation = EmptyService.install(directory.resolve("my programs"));
    }

    @Test
    @Tag("slow")
    void commandsShareOneStackWhichOutlivesItsStarterRecoversFromSigkillAndStopsWithTheLast() throws Exception {
        Process starter = command();
        try {
            URI address = URI.create(starter.inputReader().readLine());
            List<ProcessHandle> first = processes();
            assertThat(data.pidFile("worker-ibmq")).doesNotExist();
            assertThatThrownBy(() -> LocalStack.claim(data, event -> {}))
                    .hasMessageContainingAll("already running", address.toString());

            List<ProcessHandle> recovered;
            try (Lease lease = new Lease(data, installation, event -> {})) {
                assertThat(lease.address()).isEqualTo(address);
                assertThat(lease.isTemporary()).isTrue();
                starter.getOutputStream().close();
                assertThat(starter.waitFor()).isZero();
                assertThat(first).allMatch(LeaseTest::runs);

                first.get(0).parent().orElseThrow().destroyForcibly();
                await().atMost(Duration.ofSeconds(30)).until(() -> !lease.isRunning());

                assertThat(lease.address()).isEqualTo(address);
                assertThat(first).noneMatch(LeaseTest::runs);
                recovered = processes();
                assertThat(recovered).allMatch(LeaseTest::runs);
            }
            assertThat(recovered).noneMatch(LeaseTest::runs);
            assertThat(data.runFile("url")).doesNotExist();
        } finally {
            starter.destroyForcibly();
        }
    }

    @Test
    void aStackThatCannotStartTellsTheCommandWhy() {
        PrivateFiles.delete(installation.root().resolve("lib/worker-sim"));

        try (Lease lease = new Lease(data, installation, event -> {})) {
            assertThatThrownBy(lease::address)
                    .isInstanceOf(StackException.class)
                    .hasMessageContaining("worker-sim/target/quarkus-app is missing");
        }
    }

    @Test
    void aPortThatIsTakenIsRefusedBeforeAnythingStarts() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                LocalStack stack = LocalStack.claim(data, event -> {})) {
            assertThatThrownBy(() -> stack.start(installation, taken.getLocalPort(), Map.of()))
                    .hasMessageContaining("Port " + taken.getLocalPort() + " is in use");
            assertThat(data.log("postgres")).doesNotExist();
        }
    }

    @AfterEach
    void uninstall() {
        PrivateFiles.delete(installation.root());
    }

    @Test
    void theAddressThatAKilledOwnerLeftIsNotGivenOut() {
        PrivateFiles.write(data.runFile("url"), "http://127.0.0.1:12345\n");

        assertThat(new RunFiles(data).address()).isEmpty();
    }

    private Process command() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Tools.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Command.class.getName(),
                data.root().toString(),
                installation.root().toString());
        builder.environment().remove("IBM_QUANTUM_API_KEY");
        return builder.redirectErrorStream(true).start();
    }

    private List<ProcessHandle> processes() {
        return Stream.of("postgres", "kafka", "orchestrator", "worker-sim")
                .map(name -> PrivateFiles.read(data.pidFile(name)).orElseThrow())
                .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
                .toList();
    }

    /** A zombie is alive, but has no command line. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().isPresent();
    }
}
