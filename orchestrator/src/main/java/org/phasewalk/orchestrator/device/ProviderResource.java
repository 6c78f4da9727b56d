package org.phasewalk.orchestrator.device;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.rest.ProviderResponse;

@Path("/v1/provider")
@Tag(name = "Devices")
@Produces(MediaType.APPLICATION_JSON)
public class ProviderResource {
    private final ProviderStatusRepository statuses;

    ProviderResource(ProviderStatusRepository statuses) {
        this.statuses = statuses;
    }

    @GET
    @Transactional
    @Operation(summary = "Get the IBM account as a worker last found it: its key, its allowance and its devices")
    public ProviderResponse get() {
        ProviderStatus status =
                statuses.latest().orElseThrow(() -> ApiException.notFound("no IBM worker has reported yet"));
        ProviderStatus.Problem problem = status.problem();
        return new ProviderResponse(
                status.reportedAt(),
                statuses.current().isPresent(),
                problem == null
                        ? null
                        : new ProviderResponse.ProviderProblem(
                                problem.step().name().toLowerCase(Locale.ROOT), problem.reason()),
                status.secondsLeft(),
                status.devices().stream()
                        .map(device -> new ProviderResponse.ProviderDevice(
                                device.name(), device.outage(), device.queueLength()))
                        .toList());
    }
}
