package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;

/**
 * The executions of one provider job. A job from Kafka holds circuits together with their mitigation circuits, so it is packed whole, and is sliced only if it is too large by itself or the QPU seconds are short.
 *
 * @param room what a provider job can hold
 * @param last whether the pack holds every execution that was offered
 */
public record ExecutionPack(List<ExecutionBatch> batches, ExecutionLoad room, boolean last) {
    /** IBM's own rule of thumb, 350 µs a shot, is this much above an estimate for short circuits. */
    private static final double MARGIN = 1.4;

    /** The most jobs over which short seconds are spread. All of them are in the heap together. */
    private static final int MAX_SPREAD_JOBS = 32;

    /** Packs the batches in the order offered, and reads no more of them than it needs. */
    public static ExecutionPack of(Iterable<ExecutionBatch> offered, long maxExecutions) {
        ExecutionLoad room = new ExecutionLoad(maxExecutions, 1, ProviderJobLimits.MAX_SECONDS / 2.0 - 10);
        List<ExecutionBatch> batches = new ArrayList<>();
        ExecutionLoad used = ExecutionLoad.NONE;
        for (ExecutionBatch batch : offered) {
            if (batches.isEmpty() && !batch.load().fits(room)) {
                return spread(List.of(batch), room);
            }
            used = used.plus(batch.load());
            if (!used.fits(room) || !goTogether(batches, batch)) {
                return new ExecutionPack(batches, room, false);
            }
            batches.add(batch);
        }
        return new ExecutionPack(batches, room, true);
    }

    private static boolean goTogether(List<ExecutionBatch> batches, ExecutionBatch next) {
        return batches.isEmpty()
                || (next.job().shotsPerExecution() == batches.get(0).job().shotsPerExecution()
                        && next.variant().compilation()
                                == batches.get(0).variant().compilation());
    }

    /** Fills the room with a part of as many jobs as it can, so that a partial result has as many frequencies as it can. */
    private static ExecutionPack spread(Iterable<ExecutionBatch> offered, ExecutionLoad room) {
        List<ExecutionBatch> batches = new ArrayList<>();
        ExecutionLoad rounds = ExecutionLoad.NONE;
        for (ExecutionBatch batch : offered) {
            rounds = rounds.plus(batch.round());
            if (batches.isEmpty() && !rounds.fits(room)) {
                return new ExecutionPack(List.of(BatchSlicer.byProbe(batch, room)), room, false);
            }
            if (!rounds.fits(room) || !goTogether(batches, batch) || batches.size() == MAX_SPREAD_JOBS) {
                break;
            }
            batches.add(batch);
        }
        return new ExecutionPack(BatchSlicer.acrossFamilies(batches, room), room, false);
    }

    public boolean isEmpty() {
        return load().executions() == 0;
    }

    public int shotsPerExecution() {
        return batches.get(0).job().shotsPerExecution();
    }

    public int tiles() {
        return JobVariants.tiles(batches.get(0).variant());
    }

    public ExecutionLoad load() {
        return batches.stream().map(ExecutionBatch::load).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }

    public boolean isWellWithin(double seconds) {
        return ProviderJobLimits.OVERHEAD_SECONDS + MARGIN * load().seconds() <= Math.floor(seconds);
    }

    /**
     * What can run in the given QPU seconds. A job that IBM stops at its cap is charged and gives no counts, so a margin is kept, unless all the remaining work fits by the estimate.
     *
     * @param offered the batches that this pack was made from
     */
    public ExecutionPack within(double seconds, Iterable<ExecutionBatch> offered) {
        double usable = Math.floor(seconds) - ProviderJobLimits.OVERHEAD_SECONDS;
        if (isWellWithin(seconds) || (last && load().seconds() <= usable)) {
            return this;
        }
        return seconds < minSeconds()
                ? new ExecutionPack(List.of(), room, false)
                : spread(
                        offered,
                        room.withSeconds(Math.max(
                                usable / MARGIN, batches.get(0).leastRound().seconds())));
    }

    /**
     * The QPU seconds of the smallest part that is worth sending. It keeps circuits together with their mitigation circuits, and
     * spends no less on shots than on being a provider job.
     */
    public double minSeconds() {
        double worthwhile = Math.min(load().seconds(), ProviderJobLimits.OVERHEAD_SECONDS);
        return Math.ceil(ProviderJobLimits.OVERHEAD_SECONDS
                + Math.max(worthwhile, batches.get(0).leastRound().seconds()));
    }

    /** The cap to set: twice the estimate and ten seconds, doubled for each overrun, and within what is allowed. */
    public int cost(int overruns, double allowedSeconds) {
        double generous = Math.scalb(2 * load().seconds() + 10, overruns);
        return (int) Math.min(Math.ceil(generous), Math.min(allowedSeconds, ProviderJobLimits.MAX_SECONDS));
    }

    /** The QPU seconds of the shots by a calibration alone, against which a charge is compared. */
    public double estimate(Calibration calibration) {
        double seconds = 0;
        for (ExecutionBatch batch : batches) {
            double[] each = batch.circuits().stream()
                    .mapToDouble(circuit -> QpuTime.seconds(circuit, calibration, shotsPerExecution()))
                    .toArray();
            seconds += batch.families().stream()
                    .mapToDouble(family -> family.size()
                            * each[family.members().get(0).binding().qasm()])
                    .sum();
        }
        return seconds;
    }

    /** The parametrised circuits of its jobs, each once. */
    public List<String> qasm() {
        return batches.stream()
                .flatMap(batch -> batch.variant().qasm().stream())
                .distinct()
                .toList();
    }
}
