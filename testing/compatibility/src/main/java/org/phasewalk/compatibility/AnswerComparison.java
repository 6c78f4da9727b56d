package org.phasewalk.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Compares the JSON that two servers answered. A new field is never a breaking change. */
final class AnswerComparison {
    private final boolean compareValues;
    private final List<String> changes = new ArrayList<>();

    private AnswerComparison(boolean compareValues) {
        this.compareValues = compareValues;
    }

    /** For answers about the same stored data, in which every released value must be unchanged. */
    static List<String> valueChanges(JsonNode released, JsonNode current) {
        AnswerComparison comparison = new AnswerComparison(true);
        comparison.compare("", released, current);
        return comparison.changes;
    }

    /** For answers to the same call made twice, in which every released field must keep its JSON type. */
    static List<String> shapeChanges(JsonNode released, JsonNode current) {
        AnswerComparison comparison = new AnswerComparison(false);
        comparison.compare("", released, current);
        return comparison.changes.stream().distinct().toList();
    }

    private void compare(String path, JsonNode released, JsonNode current) {
        if (current.isMissingNode()) {
            changes.add(path + " is gone");
        } else if (released.isNull() && !compareValues) {
            // A null says nothing about the field's type.
            return;
        } else if (released.getNodeType() != current.getNodeType()) {
            changes.add(path + " was of type " + released.getNodeType() + " and is " + current.getNodeType());
        } else if (released.isObject()) {
            for (var field : released.properties()) {
                compare((path + " " + field.getKey()).strip(), field.getValue(), current.path(field.getKey()));
            }
        } else if (released.isArray()) {
            compareItems(path, released, current);
        } else if (compareValues ? !released.equals(current) : released.isIntegralNumber() && current.isDouble()) {
            changes.add(path + " was " + released + " and is " + current);
        }
    }

    private void compareItems(String path, JsonNode released, JsonNode current) {
        if (compareValues && released.size() != current.size()) {
            changes.add(path + " had " + released.size() + " items and has " + current.size());
            return;
        }
        for (int i = 0; i < released.size(); i++) {
            String item = path + (compareValues ? "[" + i + "]" : "[]");
            compare(item, released.get(i), current.path(Math.min(i, current.size() - 1)));
        }
    }
}
