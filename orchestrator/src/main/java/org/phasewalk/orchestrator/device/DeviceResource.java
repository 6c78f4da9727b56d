package org.phasewalk.orchestrator.device;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Refusal;

@Path("/v1/devices")
@Tag(name = "Devices")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class DeviceResource {
    /** A snapshot, whole. */
    public record StoredSnapshot(
            String id, Instant calibratedAt, Instant recordedAt, JsonNode configuration, JsonNode properties) {}

    private final Devices devices;
    private final Calibrations calibrations;

    DeviceResource(Devices devices, Calibrations calibrations) {
        this.devices = devices;
        this.calibrations = calibrations;
    }

    @GET
    @Operation(summary = "List the devices")
    public Page<Devices.Device> list(@RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return Paging.of(limit, after).slice(devices.all(), Devices.Device::name);
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add a device, or a new calibration of it: 201, or 200 if the snapshot is stored already")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Snapshot.class)))
    public RestResponse<Calibrations.Recorded> add(byte[] body) {
        Calibrations.Recorded recorded = calibrations.record(SnapshotBody.read(body));
        return RestResponse.status(recorded.added() ? RestResponse.Status.CREATED : RestResponse.Status.OK, recorded);
    }

    @GET
    @Path("{name}/calibrations")
    @Operation(summary = "List a device's calibrations, oldest first")
    public Page<CalibrationEntry> history(
            @RestPath String name, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return calibrations.history(name, Calibrations.EARLIEST, Calibrations.LATEST, Paging.of(limit, after));
    }

    @GET
    @Path("{name}/calibrations/{id}")
    @Operation(summary = "Get one snapshot, in IBM's format")
    public StoredSnapshot snapshot(@RestPath String name, @RestPath String id) {
        CalibrationEntry entry = calibrations
                .find(name, id)
                .orElseThrow(() -> Refusal.notFound("device '" + name + "' has no calibration '" + id + "'"));
        Snapshot snapshot = calibrations.snapshot(id);
        return new StoredSnapshot(
                id, entry.calibratedAt(), entry.recordedAt(), snapshot.configuration(), snapshot.properties());
    }
}
