package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;
import org.phasewalk.worker.ibmq.provider.ProviderJobRequest;

/**
 * A pack's executions as the PUBs of a request.
 *
 * @param slots each execution's place, in the order of the PUBs and of their rows
 */
public record PubLayout(List<ProviderJobRequest.Pub> pubs, List<ExecutionSlot> slots) {
    /** No job of this many PUBs is on record as too large. Up to here each execution is sent as plain text, the best attested form. */
    private static final int MAX_PLAIN_PUBS = 40;

    private record Execution(ExecutionSlot slot, String qasm, ParametrisedCircuit circuit, List<Double> values) {}

    public static PubLayout of(ExecutionPack pack, boolean sweeps) {
        List<Execution> executions = new ArrayList<>();
        for (ExecutionBatch batch : pack.batches()) {
            batch.families().stream()
                    .flatMap(family -> family.members().stream())
                    .forEach(member -> {
                        Job.Binding binding = member.binding();
                        ParametrisedCircuit circuit = batch.circuits().get(binding.qasm());
                        executions.add(new Execution(
                                new ExecutionSlot(
                                        batch.job().number(),
                                        binding.circuit(),
                                        member.index(),
                                        batch.variant().compilation(),
                                        circuit.measured().size()),
                                batch.variant().qasm().get(binding.qasm()),
                                circuit,
                                binding.values()));
                    });
        }
        boolean few = executions.size() <= MAX_PLAIN_PUBS
                && executions.stream()
                                .mapToDouble(each -> PackingTerms.maxBoundBytes(each.qasm(), each.circuit()))
                                .sum()
                        <= ProviderJobLimits.MAX_BYTES;
        return few || !sweeps ? plain(executions) : swept(executions, pack.shotsPerExecution());
    }

    private static PubLayout plain(List<Execution> executions) {
        return new PubLayout(
                executions.stream()
                        .map(each -> new ProviderJobRequest.Pub(
                                QasmWriter.write(each.circuit().bind(each.values())), List.of()))
                        .toList(),
                executions.stream().map(Execution::slot).toList());
    }

    private static PubLayout swept(List<Execution> executions, int shots) {
        int maxRows = Math.max(1, ProviderJobLimits.SHOTS_PER_SWEEP / shots);
        List<ProviderJobRequest.Pub> pubs = new ArrayList<>();
        List<ExecutionSlot> slots = new ArrayList<>();
        for (List<Execution> alike : executions.stream()
                .collect(Collectors.groupingBy(Execution::qasm, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            SweptCircuit circuit = SweptCircuit.of(alike.get(0).circuit());
            for (int first = 0; first < alike.size(); first += maxRows) {
                List<Execution> rows = alike.subList(first, Math.min(alike.size(), first + maxRows));
                pubs.add(new ProviderJobRequest.Pub(
                        circuit.qasm(),
                        rows.stream().map(row -> circuit.row(row.values())).toList()));
                rows.forEach(row -> slots.add(row.slot()));
            }
        }
        return new PubLayout(pubs, slots);
    }

    /** The executions in each PUB; empty unless they are sweeps. */
    public List<Integer> sweeps() {
        return pubs.stream()
                .map(pub -> pub.rows().size())
                .filter(rows -> rows > 0)
                .toList();
    }
}
