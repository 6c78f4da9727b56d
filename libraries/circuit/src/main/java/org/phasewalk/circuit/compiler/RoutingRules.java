package org.phasewalk.circuit.compiler;

/**
 * The constraints on a route: whether it may reset qubits, and how many gates it may add.
 *
 * @param maxExtraGates the two-qubit gates that it may spend on moving wires
 */
record RoutingRules(boolean mayReset, int maxExtraGates) {
    static RoutingRules free(boolean mayReset) {
        return new RoutingRules(mayReset, Integer.MAX_VALUE);
    }

    /** Whether wires may be swapped on their own, rather than only as part of an interaction. */
    boolean isFree() {
        return maxExtraGates == Integer.MAX_VALUE;
    }

    /** Whether a new wire may start at a place. */
    boolean isVacant(QubitRoute route, int place) {
        return route.holder(place) == QubitRoute.FRESH
                || (route.holder(place) == QubitRoute.SPENT
                        && mayReset
                        && Double.isFinite(route.topology().site(place).reset()));
    }

    /**
     * How many more gates a route may now spend on moving wires. Under a limit, it earns one for each parity phase that
     * it has run, up to that limit.
     */
    int slack(QubitRoute route) {
        return isFree() ? Integer.MAX_VALUE : Math.min(maxExtraGates, route.parities()) - route.extraGates();
    }
}
