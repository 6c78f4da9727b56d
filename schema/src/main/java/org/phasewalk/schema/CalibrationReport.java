package org.phasewalk.schema;

import com.fasterxml.jackson.databind.JsonNode;

/** A snapshot of a device, whole and in IBM's format. Its id is derived from this content. */
public record CalibrationReport(String device, JsonNode configuration, JsonNode properties) implements Message {
    @Override
    public String key() {
        return device;
    }
}
