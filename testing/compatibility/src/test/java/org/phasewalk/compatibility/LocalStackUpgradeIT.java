package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.compatibility.UnpackedArchive.CURRENT;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.rig.Api;

/** The current {@code phasewalk up} opens the data directory that the released one made. */
class LocalStackUpgradeIT {
    private static final String READY = "ready at (http://\\S+)\\s";

    @Test
    void theDataDirectoryOpensWhole(@TempDir Path directory) throws IOException {
        // Under root, PostgreSQL runs as another user, who must be able to reach its directory.
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx--x--x"));
        Path data = directory.resolve("data");
        String campaign;
        JsonNode released;
        try (CommandProcess up = RELEASE.start(Map.of(), "up", "--data", data.toString(), "--port", "0")) {
            Api api = new Api(URI.create(up.awaitOutput(READY)));
            campaign = api.submit(ReleasedCampaigns.ONE_FREQUENCY + "backend: sim:bowtie");
            api.awaitResult(campaign);
            released = StoredData.read(api);
        }

        try (StandInProcess standIn = new StandInProcess();
                CommandProcess up = CURRENT.start(settings(data, standIn), "up", "--port", "0")) {
            Api api = new Api(URI.create(up.awaitOutput(READY)));
            assertThat(AnswerComparison.valueChanges(released, StoredData.read(api)))
                    .isEmpty();

            // A replay needs the old Kafka directory too. The released command line finds the stack by its files.
            String id = api.read(campaign).path("id").asText();
            String replay = RELEASE.start(Map.of(), "replay", id, "--json", "--data", data.toString())
                    .output();
            assertThat(ReplyTrees.JSON.readTree(replay).at("/replay/of").asText())
                    .isEqualTo(id);

            assertThat(Files.readString(data.resolve("run/url")).strip())
                    .isEqualTo(api.server().toString());
            for (String service : ServiceStarter.SERVICES) {
                long pid = Long.parseLong(Files.readString(data.resolve("run/" + service + ".pid"))
                        .strip());
                assertThat(ProcessHandle.of(pid)
                                .orElseThrow()
                                .info()
                                .arguments()
                                .orElseThrow())
                        .as(javaOptions(service))
                        .contains("-Dmarker=" + service);
                assertThat(data.resolve("logs/" + service + ".log")).isNotEmptyFile();
            }
        }
    }

    private static Map<String, String> settings(Path data, StandInProcess standIn) {
        Map<String, String> settings = new HashMap<>(standIn.account());
        settings.put("PHASEWALK_DATA", data.toString());
        settings.put("JAVA_TOOL_OPTIONS", StandInProcess.WITHOUT_DNS);
        ServiceStarter.SERVICES.forEach(service -> settings.put(javaOptions(service), "-Dmarker=" + service));
        return settings;
    }

    private static String javaOptions(String service) {
        return "PHASEWALK_" + service.toUpperCase(Locale.ROOT).replace('-', '_') + "_JAVA_OPTIONS";
    }
}
