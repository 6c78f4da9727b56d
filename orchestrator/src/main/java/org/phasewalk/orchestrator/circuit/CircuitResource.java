package org.phasewalk.orchestrator.circuit;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.schema.rest.CircuitResponse;
import org.phasewalk.schema.rest.Page;
import org.phasewalk.schema.rest.TileResponse;

@Path("/v1/campaigns")
@Tag(name = "Measurements")
public class CircuitResource {
    private final ReadOnlyTransactions transactions;
    private final WorkLimiter limiter;
    private final CampaignRepository campaigns;
    private final CircuitRepository circuits;
    private final CompiledCircuitRepository compilations;

    CircuitResource(
            ReadOnlyTransactions transactions,
            WorkLimiter limiter,
            CampaignRepository campaigns,
            CircuitRepository circuits,
            CompiledCircuitRepository compilations) {
        this.transactions = transactions;
        this.limiter = limiter;
        this.campaigns = campaigns;
        this.circuits = circuits;
        this.compilations = compilations;
    }

    @GET
    @Transactional
    @Path("{id}/circuits")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List a campaign's circuits, with their merged counts")
    public Page<CircuitResponse> list(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        Paging paging = Paging.of(limit, after);
        return paging.page(
                circuits.after(campaigns.get(id), paging.afterOr(-1), paging.rowsToFetch()), CircuitResponse::id);
    }

    @GET
    @Transactional
    @Path("{id}/tiles")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the tiles of each of a campaign's compilations, with their qubits")
    public Page<TileResponse> tiles(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        List<TileResponse> tiles = compilations.onDevices(campaigns.resolve(id)).values().stream()
                .flatMap(each -> IntStream.range(0, each.tiles().size())
                        .mapToObj(tile -> new TileResponse(
                                each.number(),
                                each.device(),
                                each.calibration(),
                                tile,
                                each.tiles().get(tile))))
                .toList();
        return Paging.of(limit, after).slice(tiles, tile -> tile.compilation() + "." + tile.tile());
    }

    @GET
    @Path("{id}/circuits/{circuit}/qasm")
    @Operation(summary = "Get a circuit as OpenQASM 3, as run, with numbers bound; `compilation` picks an execution's")
    public Response qasm(@RestPath String id, @RestPath String circuit, @RestQuery @Nullable String compilation) {
        String text = limiter.call(
                () -> HeapEstimates.isLargeQasm(transactions.read(() -> compilations.qasmBytes(campaigns.resolve(id)))),
                () -> transactions.read(() -> boundQasm(id, circuit, compilation)));
        return Response.ok(text, "text/plain;charset=UTF-8").build();
    }

    private String boundQasm(String id, String circuit, @Nullable String compilation) {
        CampaignEntity campaign = campaigns.get(id);
        long wanted = ParameterParser.whole("circuit", circuit);
        CircuitResponse found = circuits.get(campaign, wanted);
        long number = compilation == null ? found.compilation() : ParameterParser.whole("compilation", compilation);
        List<CompiledCircuit> gates = number == (int) number
                ? compilations.at(campaign.id(), (int) number, List.of(found.parametrised()))
                : List.of();
        if (gates.isEmpty()) {
            throw ApiException.notFound("the campaign has no compilation " + number);
        }
        return QasmWriter.write(QasmReader.read(gates.get(0).qasm()).bind(found.values()));
    }
}
