package org.phasewalk.orchestrator.device;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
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
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.CalibrationReceipt;
import org.phasewalk.schema.rest.DeviceResponse;
import org.phasewalk.schema.rest.Page;
import org.phasewalk.schema.rest.SnapshotResponse;

@Path("/v1/devices")
@Tag(name = "Devices")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class DeviceResource {

    private final CalibrationRepository calibrations;

    DeviceResource(CalibrationRepository calibrations) {

        this.calibrations = calibrations;
    }

    @GET
    @Operation(summary = "List the devices")
    public Page<DeviceResponse> list(@RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return Paging.of(limit, after).slice(calibrations.devices(), DeviceResponse::name);
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add a device, or a new calibration of it: 201, or 200 if the snapshot is stored already")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Snapshot.class)))
    public RestResponse<CalibrationReceipt> add(byte[] body) {
        CalibrationReceipt recorded = calibrations.record(SnapshotParser.read(body));
        return RestResponse.status(recorded.added() ? RestResponse.Status.CREATED : RestResponse.Status.OK, recorded);
    }

    @GET
    @Path("{name}/calibrations")
    @Operation(summary = "List a device's calibrations, oldest first")
    public Page<CalibrationEntry> history(
            @RestPath String name, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return calibrations.history(
                name, CalibrationRepository.EARLIEST, CalibrationRepository.LATEST, Paging.of(limit, after));
    }

    @GET
    @Path("{name}/calibrations/{id}")
    @Operation(summary = "Get one snapshot, in IBM's format")
    public SnapshotResponse snapshot(@RestPath String name, @RestPath String id) {
        CalibrationEntry entry = calibrations
                .entry(name, id)
                .orElseThrow(() -> ApiException.notFound("device '" + name + "' has no calibration '" + id + "'"));
        Snapshot snapshot = calibrations.snapshot(id);
        return new SnapshotResponse(
                id, entry.calibratedAt(), entry.recordedAt(), snapshot.configuration(), snapshot.properties());
    }
}
