package org.phasewalk.circuit.compiler;

import java.util.Arrays;

/**
 * Estimates the loss that a partial route has still to incur, from where its wires now are, so that the beam search can
 * rank routes before they are complete.
 */
final class LookaheadCost {
    private static final int MAX_PAIRS = 12;
    private static final int MAX_INTERACTIONS = 40;
    /** The factor by which each upcoming pair of wires counts less than the one before it. */
    private static final double DISCOUNT = 0.85;
    /**
     * The extra gates charged for each hop between the next pair of wires. It lies between the one gate of a swap that
     * is merged into an interaction and the three of a plain swap.
     */
    private static final double GATES_PER_HOP = 1.5;
    /**
     * How many reachable fresh qubits a route should have for each wire that has yet to start. It is above 1 because a
     * wire that moves across the device cannot use every qubit that it could reach.
     */
    private static final double FRESH_QUBITS_PER_WIRE = 1.7;

    /** The gates charged for each fresh qubit that a route lacks. */
    private static final double GATES_PER_MISSING_QUBIT = 2;

    private static final double DEAD_END_WEIGHT = 0.5;

    private final LoweredCircuit program;
    private final DeviceTopology topology;
    private final RoutingRules rules;
    private final Pairs inOrder = new Pairs();
    private final Pairs ahead = new Pairs();
    private final int[] placeOfWire;
    private final int[] queue;
    private final boolean[] reached;
    private int done;

    LookaheadCost(LoweredCircuit program, DeviceTopology topology, RoutingRules rules) {
        this.program = program;
        this.topology = topology;
        this.rules = rules;
        placeOfWire = new int[program.wireNumbers()];
        Arrays.fill(placeOfWire, -1);
        queue = new int[topology.size()];
        reached = new boolean[topology.size()];
    }

    /** Prepares to judge routes that have carried out this many interactions. */
    void advanceTo(int interactions) {
        done = interactions;
        inOrder.gather(done, -1);
        ahead.gather(done - 1, done);
    }

    double of(QubitRoute route) {
        int alive = 0;
        for (int place = 0; place < topology.size(); place++) {
            if (route.holder(place) >= 0) {
                placeOfWire[route.holder(place)] = place;
                queue[alive++] = place;
            }
        }
        double gates = (route.isAhead() ? ahead : inOrder).swapGates();
        for (int position = 0; position < alive; position++) {
            placeOfWire[route.holder(queue[position])] = -1;
        }
        if (route.isAhead()) {
            gates += program.at(done - 1).gates() - program.at(done).gates();
        }
        if (!rules.mayReset() && program.width() < program.wires()) {
            gates += GATES_PER_MISSING_QUBIT * missingFreshQubits(route, alive);
        }
        return gates * topology.typicalLoss();
    }

    /**
     * How many more fresh places the route needs than it can reach from its live wires, whose places are the first
     * {@code alive} entries of the queue. A dead end counts for less, since a wire that moves in cannot move on.
     */
    private double missingFreshQubits(QubitRoute route, int alive) {
        double missing = FRESH_QUBITS_PER_WIRE * program.wiresStartedFrom(done);
        Arrays.fill(reached, false);
        int found = alive;
        for (int next = 0; next < found && missing > 0; next++) {
            int ways = 0;
            for (int neighbour : topology.neighbours(queue[next])) {
                ways += route.holder(neighbour) == QubitRoute.SPENT ? 0 : 1;
                if (!reached[neighbour] && route.holder(neighbour) == QubitRoute.FRESH) {
                    reached[neighbour] = true;
                    queue[found++] = neighbour;
                }
            }
            missing -= next < alive ? 0 : ways > 1 ? 1 : DEAD_END_WEIGHT;
        }
        return Math.max(0, missing);
    }

    /** The next distinct pairs of wires that interact. */
    private final class Pairs {
        private final WireInteraction[] pairs = new WireInteraction[MAX_PAIRS];
        private int count;

        void gather(int from, int skipped) {
            count = 0;
            int end = Math.min(program.size(), from + MAX_INTERACTIONS);
            for (int position = from; position < end && count < MAX_PAIRS; position++) {
                if (position != skipped && isNew(program.at(position))) {
                    pairs[count++] = program.at(position);
                }
            }
        }

        private boolean isNew(WireInteraction interaction) {
            for (int position = 0; position < count; position++) {
                if (pairs[position].touches(interaction.first()) && pairs[position].touches(interaction.second())) {
                    return false;
                }
            }
            return true;
        }

        double swapGates() {
            double gates = 0;
            double weight = GATES_PER_HOP;
            for (int position = 0; position < count; position++) {
                int first = placeOfWire[pairs[position].first()];
                int second = placeOfWire[pairs[position].second()];
                if (first >= 0 && second >= 0) {
                    gates += weight * (topology.hops(first, second) - 1);
                }
                weight *= DISCOUNT;
            }
            return gates;
        }
    }
}
