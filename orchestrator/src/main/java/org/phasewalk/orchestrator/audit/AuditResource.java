package org.phasewalk.orchestrator.audit;

import org.phasewalk.schema.rest.AuditEntry;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;
import org.phasewalk.orchestrator.http.Refusal;

@Path("/v1/devices")
@Tag(name = "Devices")
public class AuditResource {
    /** Describes the JSON answer in OpenAPI. */
    record PageOfAuditEntries(
            List<AuditEntry> items, @Nullable String next) {}

    private final Snapshots snapshots;
    private final Audits audits;

    AuditResource(Snapshots snapshots, Audits audits) {
        this.snapshots = snapshots;
        this.audits = audits;
    }

    @GET
    @Path("{name}/audit")
    @Operation(
            summary = "Set each calibration beside the campaigns that ran under it; format=csv gives the whole range")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = PageOfAuditEntries.class)),
                @Content(mediaType = "text/csv")
            })
    public Response audit(
            @RestPath String name,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String format,
            @RestHeader("Accept") @Nullable String accept,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String after) {
        Instant start = from == null ? Calibrations.EARLIEST : Parameters.start("from", from);
        Instant end = to == null ? Calibrations.LATEST : Parameters.end("to", to);
        if (end.isBefore(start)) {
            throw Refusal.badInput("to", "is before `from`");
        }
        if (format != null && !format.matches("json|csv")) {
            throw Refusal.badInput("format", "must be json or csv, not '" + format + "'");
        }
        Page<AuditEntry> page = snapshots.read(() -> audits.of(name, start, end, Paging.of(limit, after)));
        boolean asCsv = format == null ? accept != null && accept.startsWith("text/csv") : format.equals("csv");
        return asCsv
                ? Response.ok(csv(page, name, start, end), "text/csv;charset=UTF-8")
                        .build()
                : Response.ok(page, MediaType.APPLICATION_JSON).build();
    }

    private StreamingOutput csv(Page<AuditEntry> first, String device, Instant start, Instant end) {
        return snapshots.stream(body -> {
            Writer out = new OutputStreamWriter(body, UTF_8);
            AuditCsv table = new AuditCsv(out);
            Page<AuditEntry> page = first;
            while (page != null) {
                for (AuditEntry entry : page.items()) {
                    table.write(entry);
                }
                page = page.next() == null ? null : audits.of(device, start, end, Paging.of(null, page.next()));
            }
            out.flush();
        });
    }
}
