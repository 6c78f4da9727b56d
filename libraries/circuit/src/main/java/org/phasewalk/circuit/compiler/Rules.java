package org.phasewalk.circuit.compiler;

/**
 * What a route may do.
 *
 * @param mostExtraGates the two-qubit gates that it may spend on moving wires
 */
record Rules(boolean mayReset, int mostExtraGates) {
    static Rules free(boolean mayReset) {
        return new Rules(mayReset, Integer.MAX_VALUE);
    }

    /** Whether wires may be swapped on their own, rather than only as part of an interaction. */
    boolean isFree() {
        return mostExtraGates == Integer.MAX_VALUE;
    }

    /** Whether a new wire may start at a place. */
    boolean isVacant(Route route, int place) {
        return route.holder(place) == Route.FRESH
                || (route.holder(place) == Route.SPENT
                        && mayReset
                        && Double.isFinite(route.topology().site(place).reset()));
    }

    /** The extra gates that a route may spend now. A limit is released at one gate for each parity phase. */
    int slack(Route route) {
        return isFree() ? Integer.MAX_VALUE : Math.min(mostExtraGates, route.parities()) - route.extraGates();
    }
}
