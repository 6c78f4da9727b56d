package org.phasewalk.simulator;

/** A way to simulate. The simulator chooses one from a circuit's gates and noise alone. */
public enum Engine {
    /** Exact: a density matrix over the qubits that are live at once. */
    DENSITY_MATRIX("a density matrix"),
    /** Exact, for circuits without gate noise: the amplitudes of all qubits. */
    STATE_VECTOR("a state vector"),
    /** Sampled: a state vector over the live qubits, along a random history of errors for each shot. */
    TRAJECTORIES("sampled trajectories");

    private final String description;

    Engine(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
