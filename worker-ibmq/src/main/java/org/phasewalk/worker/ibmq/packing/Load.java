package org.phasewalk.worker.ibmq.packing;

/**
 * What executions take up in a provider job, or the room that one has.
 *
 * @param bytes of the request
 * @param seconds of QPU time, by estimate, without the job's overhead
 */
public record Load(long executions, long bytes, double seconds) {
    static final Load NONE = new Load(0, 0, 0);

    Load plus(Load other) {
        return new Load(executions + other.executions, bytes + other.bytes, seconds + other.seconds);
    }

    Load minus(Load other) {
        return plus(other.times(-1));
    }

    Load times(int factor) {
        return new Load(executions * factor, bytes * factor, seconds * factor);
    }

    boolean fits(Load room) {
        return executions <= room.executions && bytes <= room.bytes && seconds <= room.seconds;
    }

    /** How many times it fills the room, by the measure that is scarcest. */
    double over(Load room) {
        return Math.max(
                (double) executions / room.executions, Math.max((double) bytes / room.bytes, seconds / room.seconds));
    }

    Load withSeconds(double most) {
        return new Load(executions, bytes, most);
    }
}
