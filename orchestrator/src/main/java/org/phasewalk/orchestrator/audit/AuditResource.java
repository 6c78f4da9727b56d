package org.phasewalk.orchestrator.audit;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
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
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ChunkedBody;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.schema.rest.Page;

@Path("/v1/devices")
@Tag(name = "Devices")
public class AuditResource {
    /** Describes the JSON answer in OpenAPI. */
    record PageOfAuditEntries(
            List<AuditEntry> items, @Nullable String next) {}

    private final ReadOnlyTransactions transactions;
    private final AuditService audits;

    AuditResource(ReadOnlyTransactions transactions, AuditService audits) {
        this.transactions = transactions;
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
            @RestQuery @Nullable String after)
            throws IOException {
        Instant start = from == null ? CalibrationRepository.EARLIEST : ParameterParser.start("from", from);
        Instant end = to == null ? CalibrationRepository.LATEST : ParameterParser.end("to", to);
        if (end.isBefore(start)) {
            throw ApiException.badInput("to", "is before `from`");
        }
        if (format != null && !format.matches("json|csv")) {
            throw ApiException.badInput("format", "must be json or csv, not '" + format + "'");
        }
        Page<AuditEntry> page = transactions.read(() -> audits.of(name, start, end, Paging.of(limit, after)));
        boolean asCsv = format == null ? accept != null && accept.startsWith("text/csv") : format.equals("csv");
        return asCsv
                ? Response.ok(csv(page, name, start, end), "text/csv;charset=UTF-8")
                        .build()
                : Response.ok(page, MediaType.APPLICATION_JSON).build();
    }

    private ChunkedBody csv(Page<AuditEntry> first, String device, Instant start, Instant end) throws IOException {
        return new AuditCsvBody(
                first, after -> transactions.read(() -> audits.of(device, start, end, Paging.of(null, after))));
    }
}
