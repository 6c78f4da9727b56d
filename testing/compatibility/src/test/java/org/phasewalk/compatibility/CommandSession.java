package org.phasewalk.compatibility;

import static org.phasewalk.compatibility.UnpackedArchive.CURRENT;
import static org.phasewalk.compatibility.UnpackedArchive.RELEASE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phasewalk.rig.Api;

/** Uses both command lines against one server, as a script would. */
final class CommandSession {
    /** ID stands for a finished, noisy campaign. The two command lines must print the same fields and columns. */
    private static final List<String> FOR_SCRIPTS = List.of(
            "run examples/delta.yaml --csv",
            "plan examples/noisy-walk.yaml --json",
            "status ID --json",
            "result ID --json",
            "list --state completed --limit 1 --csv",
            "audit bowtie --csv",
            "backends --csv",
            "devices --csv",
            "devices calibrations bowtie --csv",
            "dead-letters --csv");

    /** These make the released command line read each kind of document in full, to print it for a person. */
    private static final List<String> FOR_PEOPLE = List.of(
            "plan examples/noisy-walk.yaml",
            "watch ID",
            "reanalyze ID --mitigation none",
            "replay ID",
            "audit bowtie --detail",
            "export ID -o -");

    private final Map<String, String> settings;
    private final Path directory;

    CommandSession(Api server, String secret, Path directory) {
        this.directory = directory;
        settings = Map.of(
                "PHASEWALK_SERVER", server.server().toString(),
                "PHASEWALK_TOKEN", secret,
                "PHASEWALK_DATA", directory.resolve("data").toString());
    }

    /** Fails at once if a command does. */
    List<String> breakingChanges(String campaignId) throws IOException {
        List<String> changes = new ArrayList<>();
        for (String line : FOR_SCRIPTS) {
            JsonNode released = parse(line, run(RELEASE, line, campaignId));
            JsonNode current = parse(line, run(CURRENT, line, campaignId));
            AnswerComparison.shapeChanges(released, current).forEach(change -> changes.add(line + ": " + change));
        }
        FOR_PEOPLE.forEach(line -> run(RELEASE, line, campaignId));
        // The released stand-in, unlike IBM, refuses the delays that decoupling writes.
        Path request = Files.writeString(
                directory.resolve("hardware.yaml"),
                ReleasedCampaigns.ON_HARDWARE + "shots: 100\nsuppression: [twirling]");
        RELEASE.start(settings, "run", request.toString(), "--yes").output();
        return changes;
    }

    private String run(UnpackedArchive archive, String line, String campaignId) {
        return archive.start(settings, line.replace("ID", campaignId).split(" "))
                .output();
    }

    private static JsonNode parse(String line, String output) throws IOException {
        return line.endsWith("--csv") ? ReplyTrees.csv(output) : ReplyTrees.JSON.readTree(output);
    }
}
