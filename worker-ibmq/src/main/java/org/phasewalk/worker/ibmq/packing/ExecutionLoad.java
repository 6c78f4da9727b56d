package org.phasewalk.worker.ibmq.packing;

/**
 * What executions take up in a provider job, or the room that one has.
 *
 * @param bytes their size in the request
 * @param seconds their estimated QPU time, without the job's overhead
 */
public record ExecutionLoad(long executions, long bytes, double seconds) {
    static final ExecutionLoad NONE = new ExecutionLoad(0, 0, 0);

    ExecutionLoad plus(ExecutionLoad other) {
        return new ExecutionLoad(executions + other.executions, bytes + other.bytes, seconds + other.seconds);
    }

    ExecutionLoad minus(ExecutionLoad other) {
        return plus(other.times(-1));
    }

    ExecutionLoad times(int factor) {
        return new ExecutionLoad(executions * factor, bytes * factor, seconds * factor);
    }

    boolean fits(ExecutionLoad room) {
        return executions <= room.executions && bytes <= room.bytes && seconds <= room.seconds;
    }

    /** How many times this load fills the room, in executions, bytes or seconds, whichever gives the most. */
    double over(ExecutionLoad room) {
        return Math.max(
                (double) executions / room.executions, Math.max((double) bytes / room.bytes, seconds / room.seconds));
    }

    ExecutionLoad withSeconds(double limit) {
        return new ExecutionLoad(executions, bytes, limit);
    }
}
