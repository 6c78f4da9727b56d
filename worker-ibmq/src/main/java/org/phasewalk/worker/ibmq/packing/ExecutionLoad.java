package org.phasewalk.worker.ibmq.packing;

/**
 * What executions take up in a provider job, or the room that one has.
 *
 * @param size their share of the request or of the device's memory, of which a provider job has 1
 * @param seconds their estimated QPU time, without the job's overhead
 */
public record ExecutionLoad(long executions, double size, double seconds) {
    static final ExecutionLoad NONE = new ExecutionLoad(0, 0, 0);

    /** A load that fits must still fit when its parts are added in another order. */
    private static final double ROUNDING = 1e-9;

    ExecutionLoad plus(ExecutionLoad other) {
        return new ExecutionLoad(executions + other.executions, size + other.size, seconds + other.seconds);
    }

    ExecutionLoad minus(ExecutionLoad other) {
        return plus(other.times(-1));
    }

    ExecutionLoad times(int factor) {
        return new ExecutionLoad(executions * factor, size * factor, seconds * factor);
    }

    boolean fits(ExecutionLoad room) {
        return executions <= room.executions && size <= room.size + ROUNDING && seconds <= room.seconds + ROUNDING;
    }

    /** How many times this load fills the room, in executions, size or seconds, whichever gives the most. */
    double over(ExecutionLoad room) {
        return Math.max(
                ratio((double) executions, (double) room.executions),
                Math.max(ratio(size, room.size), ratio(seconds, room.seconds)));
    }

    private static double ratio(double load, double room) {
        return load <= 0 ? 0 : load / Math.max(0, room);
    }

    ExecutionLoad withSeconds(double limit) {
        return new ExecutionLoad(executions, size, limit);
    }
}
