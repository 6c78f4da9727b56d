package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;

/**
 * The executions of one provider job. A job from Kafka holds circuits together with their mitigation circuits, so it
 * is packed whole, and is sliced only if it is too large by itself.
 *
 * @param last whether the pack holds every execution that was offered
 */
public record ExecutionPack(List<ExecutionBatch> batches, boolean last) {
    /** What IBM charges for a job besides its shots. */
    private static final double OVERHEAD_SECONDS = 2;

    /** IBM's limit on {@code cost}. */
    private static final int MAX_SECONDS = 10_800;

    /** IBM's own rule of thumb, 350 µs a shot, is this much above an estimate for short circuits. */
    private static final double MARGIN = 1.4;

    /** The size of a request, which is kept far below IBM's limit of 50 MB so that it fits the heap. */
    private static final long MAX_BYTES = 16_000_000;

    /** Packs the batches in the order offered, and reads no more of them than it needs. */
    public static ExecutionPack of(Iterator<ExecutionBatch> offered, long maxExecutions) {
        return fill(offered, new ExecutionLoad(maxExecutions, MAX_BYTES, MAX_SECONDS / 2.0 - 10));
    }

    private static ExecutionPack fill(Iterator<ExecutionBatch> offered, ExecutionLoad room) {
        List<ExecutionBatch> batches = new ArrayList<>();
        ExecutionLoad used = ExecutionLoad.NONE;
        while (offered.hasNext()) {
            ExecutionBatch batch = offered.next();
            if (batches.isEmpty() && !batch.load().fits(room)) {
                return new ExecutionPack(List.of(batch.slice(room)), false);
            }
            used = used.plus(batch.load());
            if (!used.fits(room)
                    || (!batches.isEmpty()
                            && batch.job().shotsPerExecution()
                                    != batches.get(0).job().shotsPerExecution())) {
                return new ExecutionPack(batches, false);
            }
            batches.add(batch);
        }
        return new ExecutionPack(batches, true);
    }

    public boolean isEmpty() {
        return load().executions() == 0;
    }

    public int shotsPerExecution() {
        return batches.get(0).job().shotsPerExecution();
    }

    public ExecutionLoad load() {
        return batches.stream().map(ExecutionBatch::load).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }

    public boolean isWellWithin(double seconds) {
        return OVERHEAD_SECONDS + MARGIN * load().seconds() <= Math.floor(seconds);
    }

    /**
     * The part of this pack that can run in the given QPU seconds. A job that IBM stops at its cap is charged and gives
     * no counts, so a margin is kept, unless all the remaining work fits by the estimate.
     */
    public ExecutionPack within(double seconds) {
        double usable = Math.floor(seconds) - OVERHEAD_SECONDS;
        if (seconds < minSeconds()) {
            return new ExecutionPack(List.of(), false);
        }
        if (isWellWithin(seconds) || (last && load().seconds() <= usable)) {
            return this;
        }
        double round = batches.get(0).round().seconds();
        return fill(batches.iterator(), load().withSeconds(Math.max(usable / MARGIN, round)));
    }

    /** The QPU seconds of the smallest part that keeps circuits together with their mitigation circuits. */
    public double minSeconds() {
        return Math.ceil(OVERHEAD_SECONDS + batches.get(0).round().seconds());
    }

    /** The cap to set: twice the estimate and ten seconds, doubled for each overrun, and within what is allowed. */
    public int cost(int overruns, double allowedSeconds) {
        double generous = Math.scalb(2 * load().seconds() + 10, overruns);
        return (int) Math.min(Math.ceil(generous), Math.min(allowedSeconds, MAX_SECONDS));
    }

    /** Each execution's place, in the order of {@link #texts()}. */
    public List<ExecutionSlot> slots() {
        List<ExecutionSlot> slots = new ArrayList<>();
        for (ExecutionBatch batch : batches) {
            for (ExecutionBatch.Share share : batch.shares()) {
                int bits =
                        batch.circuits().get(share.binding().qasm()).measured().size();
                share.indices()
                        .forEach(index -> slots.add(new ExecutionSlot(
                                batch.job().number(),
                                share.binding().circuit(),
                                index,
                                batch.job().compilation(),
                                bits)));
            }
        }
        return slots;
    }

    /** Each execution's OpenQASM, with numbers bound. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (ExecutionBatch batch : batches) {
            for (ExecutionBatch.Share share : batch.shares()) {
                String text = QasmWriter.write(batch.circuits()
                        .get(share.binding().qasm())
                        .bind(share.binding().values()));
                texts.addAll(Collections.nCopies(share.indices().size(), text));
            }
        }
        return texts;
    }

    /** The parametrised circuits of its jobs, each once. */
    public List<String> qasm() {
        return batches.stream()
                .flatMap(batch -> batch.job().qasm().stream())
                .distinct()
                .toList();
    }
}
