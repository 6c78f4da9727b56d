package org.phasewalk.compatibility;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.ApiResponse;

/** Makes the same calls to either server, for the answers that OpenAPI leaves open: points, events and errors. */
final class ApiCalls {
    private final Api api;
    private final ObjectNode answers = ReplyTrees.JSON.createObjectNode();

    private ApiCalls(Api api) {
        this.api = api;
    }

    /** The released examples by file name, each with a budget of exactly the shots that this server plans. */
    static Map<String, String> examplesWithTightBudgets(Api api) throws IOException {
        Map<String, String> requests = new TreeMap<>();
        for (Path file : UnpackedArchive.RELEASE.files("examples", ".yaml")) {
            String request = Files.readString(file).replaceAll("(?m)^budget:.*", "");
            JsonNode plan = api.post("/v1/plans", request).expect(200).json();
            requests.put(file.getFileName().toString(), request + "\nbudget: {shots: " + plan.path("shots") + "}\n");
        }
        return requests;
    }

    /** Runs the requests and the other calls, and returns the answers under names that do not depend on the server. */
    static JsonNode make(Api api, Map<String, String> requests, String newDevice) {
        ApiCalls calls = new ApiCalls(api);
        requests.forEach(calls::run);
        calls.makeMistakes();
        calls.addDevice(newDevice);
        calls.resendDeadLetter();
        return calls.answers;
    }

    private void run(String name, String request) {
        record("plan " + name, api.post("/v1/plans", request));
        String campaign =
                record("submit " + name, api.post("/v1/campaigns", request)).header("Location");
        if (!campaign.isEmpty()) {
            record("events of " + name, api.get(campaign + "/events"));
            record("result of " + name, api.get(campaign + "/result"));
            record("circuits of " + name, api.get(campaign + "/circuits?limit=1"));
            record("request of " + name, api.get(campaign + "/request"));
        }
    }

    private void makeMistakes() {
        String request = ReleasedCampaigns.ONE_FREQUENCY;
        record("bad field", api.post("/v1/campaigns", request + "shots: -1"));
        record("over budget", api.post("/v1/campaigns", request + "shots: 100\nbudget: {shots: 1}"));
        record("no token", new Api(api.server()).get("/v1/campaigns"));
        record("no such campaign", api.get("/v1/campaigns/00000000-0000-0000-0000-000000000000"));
        record("no such route", api.get("/v1/nothing"));

        Api keyed = api.with("Idempotency-Key", "mistakes");
        String campaign = keyed.submit(request);
        api.awaitEnd(campaign);
        record("key of another request", keyed.post("/v1/campaigns", request + "shots: 7"));
        for (String action : List.of("pause", "resume", "cancel", "retry")) {
            record(action + " a completed campaign", api.post(campaign + "/" + action));
        }
    }

    private void addDevice(String name) {
        String calibrations = "/v1/devices/bowtie/calibrations";
        JsonNode bowtie = api.read(
                calibrations + "/" + api.items(calibrations).get(0).path("id").asText());
        ObjectNode snapshot = ReplyTrees.JSON.createObjectNode();
        for (String part : List.of("configuration", "properties")) {
            snapshot.set(part, ((ObjectNode) bowtie.get(part)).put("backend_name", name));
        }
        record("add a device", api.post("/v1/devices", snapshot.toString()));
        record("add a device again", api.post("/v1/devices", snapshot.toString()));
    }

    /** The record is still unreadable, so it comes back as one more dead letter. */
    private void resendDeadLetter() {
        List<JsonNode> letters = api.items("/v1/dead-letters");
        JsonNode waiting = letters.stream()
                .filter(letter -> !letter.hasNonNull("resentAt"))
                .findFirst()
                .orElseThrow();
        record(
                "resend",
                api.post("/v1/dead-letters/" + waiting.path("id").asText() + "/resend")
                        .expect(200));
        await("the dead letter's return")
                .atMost(Api.TIMEOUT)
                .until(() -> api.items("/v1/dead-letters").size() > letters.size());
    }

    private ApiResponse record(String name, ApiResponse reply) {
        ObjectNode answer = ReplyTrees.of(reply);
        if (!reply.header("Location").isEmpty()) {
            answer.put("Location", reply.header("Location"));
        }
        answers.set(name, answer);
        return reply;
    }
}
