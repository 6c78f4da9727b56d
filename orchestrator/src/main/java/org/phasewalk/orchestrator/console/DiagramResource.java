package org.phasewalk.orchestrator.console;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.circuit.CircuitView;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.circuit.Compiled;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.orchestrator.memory.Sizes;
import org.phasewalk.orchestrator.memory.Turns;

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
            CircuitView circuit,
            boolean physical,
            int qubits,
            int gateCount,
            int part,
            int parts,
            int firstGate,
            List<BoundGate> gates,
            List<Integer> measured) {}

    record BoundGate(
            String name, List<Integer> qubits, @Nullable Double angle) {
        static BoundGate of(Operation operation, List<Double> values) {
            return new BoundGate(
                    operation.gate().label(),
                    operation.qubits(),
                    operation.gate().takesAngle() ? operation.angle().at(values) : null);
        }
    }

    private final Campaigns campaigns;
    private final Circuits circuits;
    private final Compilations compilations;
    private final Snapshots snapshots;
    private final Turns turns;

    DiagramResource(
            Campaigns campaigns, Circuits circuits, Compilations compilations, Snapshots snapshots, Turns turns) {
        this.campaigns = campaigns;
        this.circuits = circuits;
        this.compilations = compilations;
        this.snapshots = snapshots;
        this.turns = turns;
    }

    /** A part beyond either end gives the part at that end. */
    @GET
    public Diagram get(@RestPath String id, @RestQuery int circuit, @RestQuery int part) {
        return turns.take(
                () -> snapshots.read(() -> Sizes.isLargeQasm(compilations.length(campaigns.resolve(id)))),
                () -> snapshots.read(() -> diagram(id, circuit, part)));
    }

    private Diagram diagram(String id, int circuit, int part) {
        Campaign campaign = campaigns.get(id);
        CircuitView view = circuits.after(campaign, circuit - 1L, 1).stream()
                .filter(found -> found.id() == circuit)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("the campaign has no circuit " + circuit));
        Compiled compiled = compilations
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
