package org.phasewalk.schema.rest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A value for a request's {@code backend}.
 *
 * @param paid whether running on it costs money; null only from a server that is older than this field
 */
@Schema(name = "Offer")
public record BackendResponse(
        String name,
        String kind,
        @Nullable Boolean paid,
        @Nullable String device,
        @Nullable Integer qubits,
        boolean synthetic,
        @Nullable Instant calibratedAt) {}
