package org.phasewalk.orchestrator.circuit;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;
import org.phasewalk.orchestrator.http.Refusal;

@Path("/v1/campaigns")
@Tag(name = "Measurements")
@Transactional
public class CircuitResource {
    private final Campaigns campaigns;
    private final Circuits circuits;
    private final Compilations compilations;

    CircuitResource(Campaigns campaigns, Circuits circuits, Compilations compilations) {
        this.campaigns = campaigns;
        this.circuits = circuits;
        this.compilations = compilations;
    }

    @GET
    @Path("{id}/circuits")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List a campaign's circuits, with their merged counts")
    public Page<CircuitView> list(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        Paging paging = Paging.of(limit, after);
        return paging.page(
                circuits.after(campaigns.get(id), paging.afterOr(-1), paging.rowsToFetch()), CircuitView::id);
    }

    @GET
    @Path("{id}/circuits/{circuit}/qasm")
    @Operation(summary = "Get a circuit as OpenQASM 3, as run, with numbers bound; `compilation` picks an execution's")
    public Response qasm(@RestPath String id, @RestPath String circuit, @RestQuery @Nullable String compilation) {
        Campaign campaign = campaigns.get(id);
        long wanted = Parameters.whole("circuit", circuit);
        CircuitView found = circuits.after(campaign, wanted - 1, 1).stream()
                .filter(candidate -> candidate.id() == wanted)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("the campaign has no circuit " + wanted));
        long number = compilation == null ? found.compilation() : Parameters.whole("compilation", compilation);
        List<Compiled> gates = number == (int) number
                ? compilations.at(campaign.id(), (int) number, List.of(found.parametrised()))
                : List.of();
        if (gates.isEmpty()) {
            throw Refusal.notFound("the campaign has no compilation " + number);
        }
        String text = QasmWriter.write(QasmReader.read(gates.get(0).qasm()).bind(found.values()));
        return Response.ok(text, "text/plain;charset=UTF-8").build();
    }
}
