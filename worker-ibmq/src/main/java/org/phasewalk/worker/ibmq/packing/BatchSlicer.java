package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;

/** Takes as much as fits of executions that are too many, in such a way that the part is of use by itself. */
final class BatchSlicer {
    private BatchSlicer() {}

    /**
     * One execution of each family, and then the same fraction of what each has left. If the batches need k slices, a family with
     * k executions or more is in all of them. A round of every batch has to fit.
     */
    static List<ExecutionBatch> acrossFamilies(List<ExecutionBatch> batches, ExecutionLoad room) {
        List<ExecutionFamily> families =
                batches.stream().flatMap(batch -> batch.families().stream()).toList();
        ExecutionLoad load =
                families.stream().map(ExecutionFamily::load).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
        ExecutionLoad round =
                families.stream().map(ExecutionFamily::each).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
        double overflow = Math.max(1, load.minus(round).over(room.minus(round)));
        int[] taken = new int[families.size()];
        ExecutionLoad used = ExecutionLoad.NONE;
        for (int position = 0; position < taken.length; position++) {
            taken[position] = 1 + (int) ((families.get(position).size() - 1) / overflow);
            used = used.plus(families.get(position).each().times(taken[position]));
        }
        // Spare room goes to families that would still have an execution left for each later slice.
        double kept = Math.ceil(load.over(room)) - 1;
        for (int position = 0; position < taken.length; position++) {
            ExecutionFamily family = families.get(position);
            if (family.size() - taken[position] > kept
                    && used.plus(family.each()).fits(room)) {
                taken[position]++;
                used = used.plus(family.each());
            }
        }
        PrimitiveIterator.OfInt counts = Arrays.stream(taken).iterator();
        List<ExecutionBatch> slices = new ArrayList<>();
        for (ExecutionBatch batch : batches) {
            List<ExecutionFamily> parts = new ArrayList<>();
            batch.families().forEach(family -> parts.add(family.first(counts.nextInt())));
            slices.add(batch.with(parts));
        }
        return slices;
    }

    /** For a batch of which not even a round fits: a round of as many probes as fit beside a share of the mitigation circuits. */
    static ExecutionBatch byProbe(ExecutionBatch batch, ExecutionLoad room) {
        if (!batch.leastRound().fits(room)) {
            return regardless(batch, room);
        }
        double overflow = batch.load().minus(batch.leastRound()).over(room.minus(batch.leastRound()));
        List<ExecutionFamily> taken = new ArrayList<>();
        batch.families().stream()
                .filter(ExecutionFamily::mitigates)
                .forEach(family -> taken.add(family.first(1 + (int) ((family.size() - 1) / overflow))));
        ExecutionLoad used = batch.with(taken).load();
        Map<Integer, List<ExecutionFamily>> probes = new LinkedHashMap<>();
        batch.families().stream()
                .filter(family -> !family.mitigates())
                .forEach(family -> probes.computeIfAbsent(family.probe(), first -> new ArrayList<>())
                        .add(family.first(1)));
        for (List<ExecutionFamily> probe : probes.values()) {
            used = used.plus(batch.with(probe).load());
            if (used.fits(room)) {
                taken.addAll(probe);
            }
        }
        return batch.with(taken);
    }

    /** One execution each of the first families. This parts circuits from their mitigation, and so is the last resort. */
    private static ExecutionBatch regardless(ExecutionBatch batch, ExecutionLoad room) {
        List<ExecutionFamily> taken = new ArrayList<>();
        ExecutionLoad used = ExecutionLoad.NONE;
        for (ExecutionFamily family : batch.families()) {
            if (used.plus(family.each()).fits(room)) {
                used = used.plus(family.each());
                taken.add(family.first(1));
            }
        }
        return batch.with(taken);
    }
}
