package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.compatibility.UnpackedArchive.CURRENT;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.phasewalk.rig.Cluster;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;

/** Every setting in the release's docs is still documented, is still read, and keeps its default. */
class SettingsIT {
    /** The other tests work only if these are read. The last two are checked in the docs alone. */
    private static final Pattern NOT_PROBED = Pattern.compile(
            "IBM_QUANTUM_.*|QUARKUS_HTTP_PORT|PHASEWALK_(SERVER|TOKEN|DATA|.*_JAVA_OPTIONS|SKIP_BUILD|DEBUG)");

    /** The simulator reads these itself, and not through Quarkus. */
    private static final String SIMULATOR = "PHASEWALK_SIMULATOR_";

    /** Not a number, a duration, a token, a host name or a directory that can be made. */
    private static final String BAD_VALUE = "/dev/null/bad";

    /** With these, SmallRye Config logs each property that a service looks up, and its value. */
    private static final Map<String, String> LOG_LOOKUPS =
            Map.of("QUARKUS_CONFIG_LOG_VALUES", "true", "QUARKUS_LOG_CATEGORY__IO_SMALLRYE_CONFIG__LEVEL", "DEBUG");

    private static final Pattern LOOKUP =
            Pattern.compile("The config (\\S+) was (?:not found|loaded from .* with the value (.*))");

    private final DocumentedSettings released;

    SettingsIT() throws IOException {
        released = RELEASE.documentedSettings();
    }

    @Test
    void theDocsKeepEverySettingAndDefault() throws IOException {
        assertThat(released.defaults()).containsKeys("PHASEWALK_LOST_JOBS_HARDWARE_GRACE", "PHASEWALK_IBM_MAX_SHOTS");
        assertThat(released.breakingChanges(CURRENT.documentedSettings())).isEmpty();
    }

    @Test
    void theServicesReadEverySettingAndKeepItsDefault() throws IOException {
        Set<String> wanted = new TreeSet<>(released.names());
        wanted.removeIf(name -> NOT_PROBED.matcher(name).matches() || name.startsWith(SIMULATOR));
        // Quarkus reads its own settings, so only their defaults can change.
        Set<String> unread = new TreeSet<>(wanted);
        unread.removeIf(name -> name.startsWith("QUARKUS_"));
        List<String> changes = new ArrayList<>();
        try (Cluster cluster = new Cluster("settings", Cluster.QUICK_START);
                StandInProcess standIn = new StandInProcess();
                ServiceStarter starter = new ServiceStarter(cluster, standIn)) {
            for (String service : ServiceStarter.SERVICES) {
                Map<String, String> values = defaults(starter, service, cluster.logs());
                values.keySet().retainAll(wanted);
                values.forEach((name, value) -> {
                    if (!value.equals(released.defaults().getOrDefault(name, value))) {
                        changes.add("%s had the default %s and has %s in %s"
                                .formatted(name, released.defaults().get(name), value, service));
                    }
                });
                values.keySet().retainAll(unread);
                unread.removeAll(refusedWhenBad(starter, service, values.keySet(), cluster.logs()));
            }
        }
        unread.forEach(name -> changes.add(name + " is not read: no service refuses a bad value of it"));
        assertThat(changes).isEmpty();
    }

    /** The values that a service looks up while it starts with no settings of its own, by variable name. */
    private static Map<String, String> defaults(ServiceStarter starter, String service, Path logs) throws IOException {
        Path log = logs.resolve(service + "-defaults.log");
        Cluster.kill(starter.start(CURRENT, service, LOG_LOOKUPS, log));
        Map<String, String> values = new HashMap<>();
        LOOKUP.matcher(Files.readString(log))
                .results()
                .forEach(lookup -> values.put(asVariable(lookup.group(1)), String.valueOf(lookup.group(2))));
        return values;
    }

    /**
     * The settings whose bad value stops the service with a message that names them. One start may report only some,
     * so the service is started again with the rest, until it reports no more.
     */
    private static Set<String> refusedWhenBad(ServiceStarter starter, String service, Set<String> names, Path logs)
            throws IOException {
        Set<String> refused = new TreeSet<>();
        Map<String, String> bad = names.stream().collect(Collectors.toMap(name -> name, name -> BAD_VALUE));
        while (!bad.isEmpty()) {
            Path log = logs.resolve(service + "-" + bad.size() + "-bad-values.log");
            try {
                Cluster.kill(starter.start(CURRENT, service, bad, log));
                break;
            } catch (StackException refusal) {
                // SRCFG00050 names a property because nothing reads it.
                String complaints = asVariable(Files.readString(log).replaceAll(".*SRCFG00050.*", ""));
                List<String> named =
                        bad.keySet().stream().filter(complaints::contains).toList();
                assertThat(named)
                        .as("the settings named by: %s", refusal.getMessage())
                        .isNotEmpty();
                refused.addAll(named);
                named.forEach(bad::remove);
            }
        }
        return refused;
    }

    @Test
    void theSimulatorReadsEverySettingAndKeepsItsDefault() {
        String limits = simulatorLimits(Map.of()).output();

        assertThat(released.names().stream().filter(name -> name.startsWith(SIMULATOR)))
                .isNotEmpty()
                .allSatisfy(name -> {
                    if (released.defaults().containsKey(name)) {
                        assertThat(limits)
                                .as(name)
                                .containsPattern(
                                        "(?m)(^| )" + released.defaults().get(name) + "( |$)");
                    }
                    CommandProcess withBadValue = simulatorLimits(Map.of(name, BAD_VALUE));
                    assertThat(withBadValue.status())
                            .as("the exit status with a bad %s", name)
                            .isNotZero();
                    assertThat(withBadValue.errors()).contains(name);
                });
    }

    private static CommandProcess simulatorLimits(Map<String, String> settings) {
        String classPath = Path.of("target/test-classes").toAbsolutePath()
                + File.pathSeparator
                + CURRENT.root().resolve("lib/worker-sim/lib/main/*");
        return new CommandProcess(
                List.of(Tools.java(), "-cp", classPath, SimulatorLimits.class.getName()), CURRENT.root(), settings);
    }

    /** No test can leave a service on its default port, which may be taken, so this reads the jars. */
    @Test
    void everyServiceKeepsItsDefaultPort() throws IOException {
        for (String service : ServiceStarter.SERVICES) {
            assertThat(port(CURRENT, service)).as(service).isEqualTo(port(RELEASE, service));
        }
    }

    private static String port(UnpackedArchive archive, String service) throws IOException {
        Path jar = archive.files("lib/" + service + "/app", ".jar").get(0);
        Properties properties = new Properties();
        properties.load(new StringReader(String.join(
                "", UnpackedArchive.entries(jar, "application.properties").values())));
        return properties.getProperty("quarkus.http.port", "8080");
    }

    private static String asVariable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
