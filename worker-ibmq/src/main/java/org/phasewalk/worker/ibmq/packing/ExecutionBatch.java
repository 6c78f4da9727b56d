package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Job;

/**
 * Some executions of one job.
 *
 * @param circuits the job's parametrised circuits
 */
public record ExecutionBatch(Job job, List<ParametrisedCircuit> circuits, List<Share> shares) {
    /** The most bytes that a double takes as text. The next constant is the JSON around each circuit in a request. */
    private static final int BYTES_PER_NUMBER = 25;

    private static final int BYTES_PER_ITEM = 128;

    /** The executions of one circuit, and the load of each. */
    public record Share(Job.Binding binding, List<Integer> indices, ExecutionLoad each) {}

    /** The executions of a job whose indices are given, by circuit. */
    public static ExecutionBatch of(Job job, Map<Integer, List<Integer>> indices, Calibration calibration) {
        List<ParametrisedCircuit> circuits =
                job.qasm().stream().map(QasmReader::read).toList();
        List<ExecutionLoad> loads = IntStream.range(0, circuits.size())
                .mapToObj(position -> new ExecutionLoad(
                        1,
                        maxBytes(job.qasm().get(position), circuits.get(position)),
                        QpuTime.seconds(circuits.get(position), calibration, job.shotsPerExecution())))
                .toList();
        List<Share> shares = job.bindings().stream()
                .map(binding -> new Share(
                        binding, indices.getOrDefault(binding.circuit(), List.of()), loads.get(binding.qasm())))
                .filter(share -> !share.indices().isEmpty())
                .toList();
        return new ExecutionBatch(job, circuits, shares);
    }

    private static long maxBytes(String qasm, ParametrisedCircuit circuit) {
        long numbers = circuit.operations().stream()
                .filter(operation -> !operation.angle().isConstant())
                .count();
        return qasm.length() + qasm.lines().count() + numbers * BYTES_PER_NUMBER + BYTES_PER_ITEM;
    }

    public ExecutionLoad load() {
        return shares.stream()
                .map(share -> share.each().times(share.indices().size()))
                .reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }

    /** The load of a round: one execution of each circuit, the least that keeps circuits with their mitigation. */
    ExecutionLoad round() {
        return shares.stream().map(Share::each).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }

    /**
     * Takes as much as fits of a batch that is too large. The worker cannot tell which circuits mitigate which, so the
     * slice takes one execution of each circuit, and then the same fraction of what each has left. If the batch needs k
     * slices, a circuit with k executions or more is in all of them.
     */
    ExecutionBatch slice(ExecutionLoad room) {
        int[] taken = new int[shares.size()];
        ExecutionLoad used = ExecutionLoad.NONE;
        boolean roundFits = round().fits(room);
        if (roundFits) {
            double overflow = load().minus(round()).over(room.minus(round()));
            for (int position = 0; position < taken.length; position++) {
                taken[position] = 1 + (int) ((shares.get(position).indices().size() - 1) / overflow);
                used = used.plus(shares.get(position).each().times(taken[position]));
            }
        }
        // Spare room goes to circuits that would still have an execution left for each later slice.
        double kept = roundFits ? Math.ceil(load().over(room)) - 1 : 0;
        for (int position = 0; position < taken.length; position++) {
            Share share = shares.get(position);
            if (share.indices().size() - taken[position] > kept
                    && used.plus(share.each()).fits(room)) {
                taken[position]++;
                used = used.plus(share.each());
            }
        }
        List<Share> slice = new ArrayList<>();
        for (int position = 0; position < taken.length; position++) {
            Share share = shares.get(position);
            if (taken[position] > 0) {
                slice.add(new Share(share.binding(), share.indices().subList(0, taken[position]), share.each()));
            }
        }
        return new ExecutionBatch(job, circuits, slice);
    }
}
