package org.phasewalk.orchestrator.console;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.CompiledCircuit;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.schema.rest.CircuitResponse;

/** Serves a circuit for drawing, a stretch of gates at a time. */
@Path("/console-api/campaigns/{id}/diagram")
@Produces(MediaType.APPLICATION_JSON)
class DiagramResource {
    private static final int GATES_PER_PART = 300;

    /**
     * One part of a circuit as it ran.
     *
     * @param part from 0
     * @param firstGate the position of the part's first gate among all {@code gateCount}
     * @param measured the qubit read into each bit, after the last part
     */
    record Diagram(
            CircuitResponse circuit,
            boolean physical,
            int qubits,
            int gateCount,
            int part,
            int parts,
            int firstGate,
            List<BoundGate> gates,
            List<Integer> measured) {}

    /** @param duration that of a delay, in units of the sample time dt */
    record BoundGate(
            String name,
            List<Integer> qubits,
            @Nullable Double angle,
            @Nullable Integer duration) {
        static BoundGate of(Operation operation, List<Double> values) {
            return new BoundGate(
                    operation.gate().label(),
                    operation.qubits(),
                    operation.gate().takesAngle() ? operation.angle().at(values) : null,
                    operation.gate() == Gate.DELAY ? operation.duration() : null);
        }
    }

    private final CampaignRepository campaigns;
    private final CircuitRepository circuits;
    private final CompiledCircuitRepository compilations;
    private final ReadOnlyTransactions transactions;
    private final WorkLimiter limiter;

    DiagramResource(
            CampaignRepository campaigns,
            CircuitRepository circuits,
            CompiledCircuitRepository compilations,
            ReadOnlyTransactions transactions,
            WorkLimiter limiter) {
        this.campaigns = campaigns;
        this.circuits = circuits;
        this.compilations = compilations;
        this.transactions = transactions;
        this.limiter = limiter;
    }

    /** A part beyond either end gives the part at that end. */
    @GET
    public Diagram get(@RestPath String id, @RestQuery int circuit, @RestQuery int part) {
        return limiter.call(
                () -> transactions.read(() -> HeapEstimates.isLargeQasm(compilations.qasmBytes(campaigns.resolve(id)))),
                () -> transactions.read(() -> diagram(id, circuit, part)));
    }

    private Diagram diagram(String id, int circuit, int part) {
        CampaignEntity campaign = campaigns.get(id);
        CircuitResponse view = circuits.get(campaign, circuit);
        CompiledCircuit compiled = compilations
                .at(campaign.id(), view.compilation(), List.of(view.parametrised()))
                .get(0);
        ParametrisedCircuit whole = QasmReader.read(compiled.qasm());
        int gateCount = whole.operations().size();
        int last = Math.max(0, gateCount - 1) / GATES_PER_PART;
        int shown = Math.max(0, Math.min(part, last));
        int first = shown * GATES_PER_PART;
        List<BoundGate> gates = whole.operations().subList(first, Math.min(gateCount, first + GATES_PER_PART)).stream()
                .map(operation -> BoundGate.of(operation, view.values()))
                .toList();
        return new Diagram(
                view,
                whole.physical(),
                compiled.qubits().size(),
                gateCount,
                shown,
                last + 1,
                first,
                gates,
                whole.measured());
    }
}
