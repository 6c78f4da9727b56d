package org.phasewalk.orchestrator.device;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.Page;

@Path("/v1/backends")
@Tag(name = "Devices")
@Produces(MediaType.APPLICATION_JSON)
public class BackendResource {
    private final DeviceService devices;

    BackendResource(DeviceService devices) {
        this.devices = devices;
    }

    @GET
    @Transactional
    @Operation(summary = "List the backends that a request may name")
    public Page<BackendResponse> list(@RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return Paging.of(limit, after).slice(devices.backends(), BackendResponse::name);
    }
}
