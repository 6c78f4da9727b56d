package org.phasewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the launcher script in a source tree whose {@code mvn} and {@code java} are stubs that record their calls. */
class LauncherTest {
    private static final List<String> MODULES = List.of(
            "libraries/circuit", "tools/cli", "tools/ibm-stand-in", "orchestrator", "worker-sim", "worker-ibmq");

    @TempDir
    Path directory;

    private Path tree;
    private Path source;

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void layOut() throws IOException {
        tree = directory.toRealPath().resolve("my clone");
        for (String module : MODULES) {
            Files.createDirectories(tree.resolve(module + "/src/main"));
            Files.createFile(tree.resolve(module + "/pom.xml"));
        }
        Files.createFile(tree.resolve("pom.xml"));
        source = Files.createFile(tree.resolve("tools/cli/src/main/Main.java"));
        Path script = Path.of(System.getProperty("phasewalk.root"), "phasewalk");
        Files.copy(script, tree.resolve("phasewalk"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectory(directory.resolve("bin"));
        Files.createSymbolicLink(directory.resolve("bin/phasewalk"), Path.of("../my clone/phasewalk"));
        tool("java", "printf '%s\\n' \"$@\"");
        tool("mvn", """
                echo 'Scanning for projects'; echo built >> builds; sleep 0.2
                [ ! -e broken ] || { echo '[ERROR] Main.java: no good'; exit 1; }
                for m in %s; do
                  mkdir -p $m/target/quarkus-app; touch $m/target/phasewalk-${m##*/}.jar $m/target/quarkus-app/quarkus-run.jar
                done""".formatted(String.join(" ", MODULES)));
    }

    @Test
    void twoFirstUsesAtOnceBuildOnceAndKeepTheBuildOffStandardOutput() throws Exception {
        Process first = start(Map.of());
        Process second = start(Map.of());

        for (Outcome outcome : List.of(finish(first), finish(second))) {
            assertThat(outcome.status()).isZero();
            assertThat(outcome.out()).doesNotContain("Scanning", "Building");
            assertThat(outcome.out().lines())
                    .contains("-Dphasewalk.root=" + tree)
                    .endsWith("-jar", tree + "/tools/cli/target/phasewalk-cli.jar", "run", "my request.yaml");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void itBuildsAgainOnlyWhenASourceHasChangedOrGone() throws Exception {
        run();
        assertThat(run().err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.writeString(source, "changed");
        finish(start(Map.of("PHASEWALK_SKIP_BUILD", "1")));
        assertThat(builds()).isEqualTo(1);
        run();
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aBuildByPlainMavenCounts() throws Exception {
        new ProcessBuilder(directory.resolve("bin/mvn").toString())
                .directory(tree.toFile())
                .start()
                .waitFor();

        assertThat(run().status()).isZero();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildShowsItsErrorsAndIsTriedAgainNextTime() throws Exception {
        Path broken = Files.createFile(tree.resolve("broken"));

        Outcome failed = run();

        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("Main.java: no good", "build.log");
        Files.delete(broken);
        assertThat(run().status()).isZero();
    }

    private void tool(String name, String script) throws IOException {
        Path tool = Files.writeString(directory.resolve("bin/" + name), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwx------"));
    }

    private Outcome run() throws Exception {
        return finish(start(Map.of()));
    }

    private Process start(Map<String, String> settings) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(directory.resolve("bin/phasewalk").toString(), "run", "my request.yaml");
        builder.environment().clear();
        builder.environment().put("PATH", directory.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("HOME", directory.toString());
        builder.environment().putAll(settings);
        return builder.start();
    }

    private static Outcome finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    private int builds() throws IOException {
        return Files.readAllLines(tree.resolve("builds")).size();
    }
}
