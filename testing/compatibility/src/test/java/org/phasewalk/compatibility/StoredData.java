package org.phasewalk.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.ApiResponse;

/** Reads everything that a server has stored, through every route that reads. */
final class StoredData {
    private final Api api;
    private final ObjectNode answers = ReplyTrees.JSON.createObjectNode();

    private StoredData(Api api) {
        this.api = api;
    }

    /** The answers, keyed by path. */
    static JsonNode read(Api api) {
        StoredData data = new StoredData(api);
        data.list("/v1/campaigns").forEach(data::campaign);
        data.namedList("/v1/backends");
        data.namedList("/v1/devices").forEach(data::device);
        for (JsonNode letter : data.list("/v1/dead-letters")) {
            data.get("/v1/dead-letters/" + letter.path("id").asText() + "/payload");
        }
        return data.answers;
    }

    private void campaign(JsonNode campaign) {
        String path = "/v1/campaigns/" + campaign.path("id").asText();
        List.of("", "/request", "/export", "/circuits/0/qasm").forEach(part -> get(path + part));
        List.of("/actions", "/circuits", "/executions").forEach(part -> list(path + part));
        for (JsonNode analysis : list(path + "/analyses")) {
            get(path + "/analyses/" + analysis.path("analysis").asText());
            get(path + "/result");
        }
    }

    private void device(JsonNode device) {
        String path = "/v1/devices/" + device.path("name").asText();
        for (JsonNode calibration : list(path + "/calibrations")) {
            get(path + "/calibrations/" + calibration.path("id").asText());
        }
        list(path + "/audit");
        get(path + "/audit?format=csv");
    }

    /** Keeps a list's items by name, because a later release may bring devices and backends of its own. */
    private List<JsonNode> namedList(String path) {
        List<JsonNode> items = api.items(path);
        items.forEach(item -> answers.set(path + " " + item.path("name").asText(), item));
        return items;
    }

    private List<JsonNode> list(String path) {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        while (true) {
            JsonNode page = get(path + "?limit=5000" + after).json();
            page.path("items").forEach(items::add);
            if (!page.path("next").isTextual()) {
                return items;
            }
            after = "&after=" + page.path("next").asText();
        }
    }

    private ApiResponse get(String path) {
        ApiResponse reply = api.get(path);
        answers.set(path, ReplyTrees.of(reply));
        return reply;
    }
}
