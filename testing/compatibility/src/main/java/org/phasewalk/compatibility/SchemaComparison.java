package org.phasewalk.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Compares two JSON Schemas keyword by keyword. It errs on the side of reporting: a schema that is rewritten in an
 * equivalent form counts as changed.
 */
final class SchemaComparison {
    /** Who writes the documents that a schema describes. That decides which changes are safe. */
    enum Role {
        /** Old clients write them, so the schema may accept more but never less. */
        REQUEST,
        /** Old clients read them, so the schema may gain fields, constraints and enum values. */
        RESPONSE,
        /** Old and new services both write and read them, so the schema may only gain optional fields. */
        MESSAGE
    }

    /** Keywords that constrain nothing. A definition is compared where it is referred to. */
    private static final Set<String> IGNORED =
            Set.of("title", "description", "examples", "example", "deprecated", "$comment", "definitions", "$defs");

    private final Role role;
    private final JsonNode releasedRoot;
    private final JsonNode currentRoot;
    private final Set<String> openReferences = new HashSet<>();

    /** The roots are the documents within which a {@code $ref} is resolved. */
    SchemaComparison(Role role, JsonNode releasedRoot, JsonNode currentRoot) {
        this.role = role;
        this.releasedRoot = releasedRoot;
        this.currentRoot = currentRoot;
    }

    static List<String> breakingChanges(Role role, JsonNode released, JsonNode current) {
        return new SchemaComparison(role, released, current).compare("#", released, current);
    }

    List<String> compare(String path, JsonNode released, JsonNode current) {
        if (current.isMissingNode()) {
            return List.of(path + " is gone");
        }
        if (!released.isObject() || !current.isObject()) {
            return changeUnless(released.equals(current), path, released, current);
        }
        Set<String> keywords = new LinkedHashSet<>();
        released.fieldNames().forEachRemaining(keywords::add);
        current.fieldNames().forEachRemaining(keywords::add);
        keywords.removeAll(IGNORED);
        return keywords.stream()
                .flatMap(keyword -> compareKeyword(path + "/" + keyword, keyword, released, current).stream())
                .distinct()
                .toList();
    }

    private List<String> compareKeyword(String path, String keyword, JsonNode released, JsonNode current) {
        JsonNode was = released.path(keyword);
        JsonNode now = current.path(keyword);
        if (keyword.equals("properties")) {
            return was.propertyStream()
                    .flatMap(field ->
                            compare(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey())).stream())
                    .toList();
        }
        if (keyword.equals("required")) {
            boolean noneAdded = values(was).containsAll(values(now));
            boolean noneRemoved = values(now).containsAll(values(was));
            return changeUnless(
                    (noneAdded || role == Role.RESPONSE) && (noneRemoved || role == Role.REQUEST), path, was, now);
        }
        if (was.isMissingNode()) {
            return changeUnless(role == Role.RESPONSE || keyword.equals("default"), path, was, now);
        }
        if (now.isMissingNode()) {
            return changeUnless(
                    role == Role.REQUEST && !Set.of("default", "$ref").contains(keyword), path, was, now);
        }
        return switch (keyword) {
            case "$ref" -> compareReferenced(path, was, now);
            case "items", "additionalProperties", "then", "else" -> compare(path, was, now);
            case "anyOf" -> compareMembers(path, was, now, role != Role.MESSAGE || was.size() == now.size());
            case "allOf" -> compareMembers(path, was, now, addsOnlyNewCases(released, now));
            default -> changeUnless(was.equals(now) || isWidening(keyword, was, now), path, was, now);
        };
    }

    private boolean isWidening(String keyword, JsonNode was, JsonNode now) {
        if (keyword.equals("enum") && role != Role.MESSAGE) {
            return values(now).containsAll(values(was));
        }
        return role == Role.REQUEST
                && switch (keyword) {
                    case "type" -> values(now).containsAll(values(was));
                    case "minimum", "exclusiveMinimum", "minItems", "minLength" ->
                        now.decimalValue().compareTo(was.decimalValue()) <= 0;
                    case "maximum", "exclusiveMaximum", "maxItems", "maxLength" ->
                        now.decimalValue().compareTo(was.decimalValue()) >= 0;
                    case "pattern" -> now.asText().startsWith(was.asText() + "|");
                    default -> false;
                };
    }

    /** A new name is a change, and the contents are compared all the same, so that one run shows every change. */
    private List<String> compareReferenced(String path, JsonNode was, JsonNode now) {
        List<String> changes = new ArrayList<>(changeUnless(was.equals(now), path, was, now));
        String reference = was.asText();
        // A schema may refer to itself.
        if (openReferences.add(reference)) {
            changes.addAll(compare(
                    reference,
                    releasedRoot.at(reference.substring(1)),
                    currentRoot.at(now.asText().substring(1))));
            openReferences.remove(reference);
        }
        return changes;
    }

    /** Each released member needs a compatible one, in any position. Failing that, the one in its place is compared. */
    private List<String> compareMembers(String path, JsonNode was, JsonNode now, boolean additionsAreSafe) {
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < was.size(); i++) {
            JsonNode member = was.get(i);
            if (now.valueStream()
                    .noneMatch(other -> compare(path, member, other).isEmpty())) {
                changes.addAll(compare(path + "/" + i, member, now.path(i)));
            }
        }
        if (!additionsAreSafe) {
            changes.add(path + " has a new member");
        }
        return changes;
    }

    /** Whether every new member of an {@code allOf} is an {@code if} on a {@code type} that the release refused. */
    private boolean addsOnlyNewCases(JsonNode released, JsonNode members) {
        Set<JsonNode> releasedTypes = values(released.at("/properties/type/enum"));
        long newCases = members.valueStream()
                .map(member -> member.at("/if/properties/type/const"))
                .filter(type -> type.isTextual() && !releasedTypes.isEmpty() && !releasedTypes.contains(type))
                .count();
        return members.size() - newCases <= released.path("allOf").size();
    }

    /** The items of an array, or else the single value if there is one. */
    private static Set<JsonNode> values(JsonNode node) {
        return node.isValueNode() ? Set.of(node) : Set.copyOf(node.valueStream().toList());
    }

    private static List<String> changeUnless(boolean safe, String path, JsonNode was, JsonNode now) {
        return safe ? List.of() : List.of(path + " was " + describe(was) + " and is " + describe(now));
    }

    private static String describe(JsonNode node) {
        return node.isMissingNode() ? "absent" : node.toString();
    }
}
