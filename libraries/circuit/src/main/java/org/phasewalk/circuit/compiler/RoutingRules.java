package org.phasewalk.circuit.compiler;

/**
 * What a route may do.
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

    /** The extra gates that a route may spend now. A limit is released at one gate for each parity phase. */
    int slack(QubitRoute route) {
        return isFree() ? Integer.MAX_VALUE : Math.min(maxExtraGates, route.parities()) - route.extraGates();
    }
}
