package org.phasewalk.circuit.gate;

import org.jspecify.annotations.Nullable;

/**
 * Lets equal operations share one object. A long circuit repeats few operations, so each of its gates then takes only
 * the memory of a reference. The pool has a fixed size and forgets old operations. It is not thread-safe.
 */
public final class OperationPool {
    private static final int SLOT_BITS = 13;

    private final @Nullable Operation[] slots = new Operation[1 << SLOT_BITS];

    /** This operation, or an equal one that was seen before. */
    public Operation share(Operation operation) {
        int hash = (operation.angle().hashCode() * 8191 + operation.qubits().hashCode()) * 31
                + operation.gate().label().hashCode()
                + operation.duration();
        int slot = (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        Operation seen = slots[slot];
        if (seen != null && seen.equals(operation)) {
            return seen;
        }
        slots[slot] = operation;
        return operation;
    }
}
