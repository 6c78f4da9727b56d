package org.phasewalk.schema.rest;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A whole snapshot of a device, in IBM's format. */
@Schema(name = "StoredSnapshot")
public record SnapshotResponse(
        String id, Instant calibratedAt, Instant recordedAt, JsonNode configuration, JsonNode properties) {}
