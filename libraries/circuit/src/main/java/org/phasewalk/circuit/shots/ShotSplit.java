package org.phasewalk.circuit.shots;

/** A circuit's shots as executions: full ones of {@code limit} shots, then the remainder. */
public record ShotSplit(long shots, int limit) {
    public static final int DEFAULT_LIMIT = 8192;

    public ShotSplit {
        if (shots < 1 || limit < 1) {
            throw new IllegalArgumentException("shots and their limit must be positive: " + shots + " and " + limit);
        }
    }

    public int executions() {
        return Math.toIntExact((shots - 1) / limit + 1);
    }

    /** The shots of the execution with this index, counted from 0. */
    public int shotsOf(int index) {
        if (index < 0 || index >= executions()) {
            throw new IndexOutOfBoundsException("execution " + index + " of " + executions());
        }
        return (int) Math.min(limit, shots - (long) index * limit);
    }
}
