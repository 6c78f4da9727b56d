package org.phasewalk.worker.ibmq.packing;

/**
 * What executions take up in a provider job, or the room that one has.
 *
 * @param bytes of the request
 * @param seconds of QPU time, by estimate, without the job's overhead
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

    /** How many times it fills the room, by the measure that is scarcest. */
    double over(ExecutionLoad room) {
        return Math.max(
                (double) executions / room.executions, Math.max((double) bytes / room.bytes, seconds / room.seconds));
    }

    ExecutionLoad withSeconds(double limit) {
        return new ExecutionLoad(executions, bytes, limit);
    }
}
