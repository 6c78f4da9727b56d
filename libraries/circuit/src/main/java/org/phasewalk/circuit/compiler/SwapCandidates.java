package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Generates the ways to extend a route by one interaction: where its new wires start, and which swaps bring its two
 * wires onto coupled qubits.
 */
final class SwapCandidates {
    /** How many of the nearest vacant places are tried for a new wire that has no vacant place beside its partner. */
    private static final int MAX_DISTANT_STARTS = 2;

    private final DeviceTopology topology;
    private final RoutingRules rules;
    private final WireInteraction interaction;
    private final int position;
    private final boolean early;
    private final Consumer<QubitRoute> out;

    SwapCandidates(
            LoweredCircuit program,
            DeviceTopology topology,
            RoutingRules rules,
            int position,
            boolean early,
            Consumer<QubitRoute> out) {
        this.topology = topology;
        this.rules = rules;
        this.interaction = program.at(position);
        this.position = position;
        this.early = early;
        this.out = out;
    }

    void extend(QubitRoute route) {
        int first = route.placeOf(interaction.first());
        int second = route.placeOf(interaction.second());
        if (first >= 0 && second >= 0) {
            bringTogether(route, first, second);
        } else if (first >= 0) {
            starts(route, first).forEach(start -> bringTogether(withReset(route, start), first, start));
        } else if (second >= 0) {
            starts(route, second).forEach(start -> bringTogether(withReset(route, start), start, second));
        } else {
            startBoth(route);
        }
    }

    private void startBoth(QubitRoute route) {
        List<Integer> alive = new ArrayList<>();
        for (int place = 0; place < topology.size(); place++) {
            if (route.holder(place) >= 0) {
                alive.add(place);
            }
        }
        for (int place = 0; place < topology.size(); place++) {
            int first = place;
            if (rules.isVacant(route, first)
                    && (rules.isFree()
                            || alive.isEmpty()
                            || alive.stream().anyMatch(other -> topology.hops(other, first) <= 2))) {
                QubitRoute begun = withReset(route, first);
                starts(begun, first).forEach(second -> bringTogether(withReset(begun, second), first, second));
            }
        }
    }

    /** Where a new wire may start, given its partner's place. */
    private List<Integer> starts(QubitRoute route, int partner) {
        List<Integer> starts = new ArrayList<>(4);
        for (int neighbour : topology.neighbours(partner)) {
            if (rules.isVacant(route, neighbour)) {
                starts.add(neighbour);
            }
        }
        if (!starts.isEmpty() || !rules.isFree()) {
            return starts;
        }
        for (int place = 0; place < topology.size(); place++) {
            if (place != partner && rules.isVacant(route, place)) {
                starts.add(place);
            }
        }
        starts.sort(Comparator.comparingDouble(place -> topology.distance(partner, place)));
        return starts.subList(0, Math.min(starts.size(), MAX_DISTANT_STARTS));
    }

    private static QubitRoute withReset(QubitRoute route, int place) {
        if (route.holder(place) == QubitRoute.FRESH) {
            return route;
        }
        QubitRoute branch = route.branch();
        branch.resetIfUsed(place);
        return branch;
    }

    /**
     * Runs the interaction on the link between the two places, if there is one. If the best path between them is
     * another, also tries each link of that path, after swapping both wires up to it.
     */
    private void bringTogether(QubitRoute route, int first, int second) {
        if (topology.areLinked(first, second)) {
            interact(route, first, second);
        }
        if (!rules.isFree() || topology.hops(first, second) == 1) {
            return;
        }
        int[] path = topology.path(first, second);
        for (int link = 0; link + 1 < path.length; link++) {
            QubitRoute moved = route.branch();
            for (int step = 0; step < link; step++) {
                moved.swap(path[step], path[step + 1]);
            }
            for (int step = path.length - 1; step > link + 1; step--) {
                moved.swap(path[step], path[step - 1]);
            }
            interact(moved, path[link], path[link + 1]);
        }
    }

    private void interact(QubitRoute route, int first, int second) {
        offer(route, new Move.Interact(position, first, second, false));
        offer(route, new Move.Interact(position, first, second, true));
    }

    private void offer(QubitRoute route, Move.Interact move) {
        QubitRoute next = route.branch();
        next.interact(move, early);
        if (rules.slack(next) >= 0) {
            out.accept(next);
        }
    }
}
