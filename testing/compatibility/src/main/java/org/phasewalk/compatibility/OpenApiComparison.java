package org.phasewalk.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.compatibility.SchemaComparison.Role;

/** Compares two OpenAPI documents. Schemas keep their names, because generated clients name classes after them. */
final class OpenApiComparison {
    private final JsonNode releasedRoot;
    private final JsonNode currentRoot;
    private final SchemaComparison requests;
    private final SchemaComparison responses;
    private final List<String> changes = new ArrayList<>();

    private OpenApiComparison(JsonNode released, JsonNode current) {
        releasedRoot = released;
        currentRoot = current;
        requests = new SchemaComparison(Role.REQUEST, released, current);
        responses = new SchemaComparison(Role.RESPONSE, released, current);
    }

    static List<String> breakingChanges(JsonNode released, JsonNode current) {
        OpenApiComparison comparison = new OpenApiComparison(released, current);
        for (var schema : released.at("/components/schemas").properties()) {
            comparison.isPresent("schema " + schema.getKey(), current.at("/components/schemas/" + schema.getKey()));
        }
        for (var path : released.path("paths").properties()) {
            for (var method : path.getValue().properties()) {
                JsonNode operation = current.path("paths").path(path.getKey()).path(method.getKey());
                comparison.compareOperation(method.getKey() + " " + path.getKey(), method.getValue(), operation);
            }
        }
        return comparison.changes.stream().distinct().toList();
    }

    private void compareOperation(String route, JsonNode released, JsonNode current) {
        if (!isPresent(route, current)) {
            return;
        }
        compareParameters(route, parameters(releasedRoot, released), parameters(currentRoot, current));

        JsonNode releasedBody = resolve(releasedRoot, released.path("requestBody"));
        JsonNode currentBody = resolve(currentRoot, current.path("requestBody"));
        compareRequired(route + " body", releasedBody, currentBody);
        compareContent(route + " body", requests, releasedBody, currentBody);

        for (var status : released.path("responses").properties()) {
            String name = route + " status " + status.getKey();
            JsonNode response = resolve(currentRoot, current.path("responses").path(status.getKey()));
            if (isPresent(name, response)) {
                compareContent(name, responses, resolve(releasedRoot, status.getValue()), response);
            }
        }
    }

    private void compareParameters(String route, Map<String, JsonNode> released, Map<String, JsonNode> current) {
        released.forEach((name, parameter) -> {
            JsonNode now = current.getOrDefault(name, MissingNode.getInstance());
            if (isPresent(route + " " + name, now)) {
                changes.addAll(requests.compare(route + " " + name, parameter.path("schema"), now.path("schema")));
            }
        });
        current.forEach((name, parameter) ->
                compareRequired(route + " " + name, released.getOrDefault(name, MissingNode.getInstance()), parameter));
    }

    private void compareRequired(String name, JsonNode released, JsonNode current) {
        if (current.path("required").asBoolean() && !released.path("required").asBoolean()) {
            changes.add(name + " is now required");
        }
    }

    private void compareContent(String name, SchemaComparison schemas, JsonNode released, JsonNode current) {
        for (var media : released.path("content").properties()) {
            String place = name + " " + media.getKey();
            JsonNode now = current.path("content").path(media.getKey());
            if (isPresent(place, now) && media.getValue().has("schema")) {
                changes.addAll(schemas.compare(place, media.getValue().get("schema"), now.path("schema")));
            }
        }
    }

    private boolean isPresent(String name, JsonNode current) {
        if (current.isMissingNode()) {
            changes.add(name + " is gone");
        }
        return !current.isMissingNode();
    }

    private static Map<String, JsonNode> parameters(JsonNode root, JsonNode operation) {
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        for (JsonNode entry : operation.path("parameters")) {
            JsonNode parameter = resolve(root, entry);
            byName.put(
                    parameter.path("in").asText() + " parameter "
                            + parameter.path("name").asText(),
                    parameter);
        }
        return byName;
    }

    private static JsonNode resolve(JsonNode root, JsonNode node) {
        return node.has("$ref") ? root.at(node.get("$ref").asText().substring(1)) : node;
    }
}
