package org.phasewalk.stochastic.request;

import java.util.Locale;

/** A change to the gates that leaves their meaning alone, and makes a device's errors do less harm. */
public enum Suppression {
    /** Pauli twirling of every two-qubit gate. */
    TWIRLING,
    /** Staggered dynamical decoupling of qubits that wait. */
    DECOUPLING;

    /** The name in requests and plans. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
