package org.phasewalk.circuit.compiler;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places and routes a circuit on a topology by beam search. Each round extends every kept route by one interaction in
 * every way that the rules allow, and keeps those whose loss and {@link LookaheadCost} are least. A wire is placed only
 * at its first interaction. Time is linear in the interactions and in the beam's width.
 */
final class BeamSearchRouter {
    private record Ranked(QubitRoute route, double rank) {}

    private final LoweredCircuit program;
    private final DeviceTopology topology;
    private final RoutingRules rules;
    private final int beamWidth;
    private final LookaheadCost lookahead;

    BeamSearchRouter(LoweredCircuit program, DeviceTopology topology, RoutingRules rules, int beamWidth) {
        this.program = program;
        this.topology = topology;
        this.rules = rules;
        this.beamWidth = beamWidth;
        lookahead = new LookaheadCost(program, topology, rules);
    }

    /** The best complete route found, if any keeps to the rules. */
    Optional<QubitRoute> route() {
        return search(program.size()).stream()
                .flatMap(route -> measured(route).stream())
                .min(Comparator.comparingDouble(QubitRoute::loss));
    }

    /** The best route found through the circuit's first interactions. */
    Optional<QubitRoute> routePrefix(int interactions) {
        return search(interactions).stream().findFirst();
    }

    private List<QubitRoute> search(int interactions) {
        List<QubitRoute> routes = List.of(new QubitRoute(program, topology));
        for (int done = 0; done < interactions && !routes.isEmpty(); done++) {
            lookahead.advanceTo(done + 1);
            Map<Long, Ranked> found = new LinkedHashMap<>();
            SwapCandidates next = candidates(done, false, found);
            SwapCandidates overtaken = candidates(Math.max(0, done - 1), false, found);
            boolean mayOvertake = done + 1 < interactions && program.at(done).commutesWith(program.at(done + 1));
            SwapCandidates overtaking = mayOvertake ? candidates(done + 1, true, found) : null;
            int starting = program.wiresStartedFrom(done) - program.wiresStartedFrom(done + 2);
            for (QubitRoute route : routes) {
                (route.isAhead() ? overtaken : next).extend(route);
                if (overtaking != null && !route.isAhead() && route.idlePlaces() >= starting) {
                    overtaking.extend(route);
                }
            }
            routes = found.values().stream()
                    .sorted(Comparator.comparingDouble(Ranked::rank))
                    .limit(beamWidth)
                    .map(Ranked::route)
                    .toList();
        }
        return routes;
    }

    private SwapCandidates candidates(int position, boolean early, Map<Long, Ranked> found) {
        return new SwapCandidates(
                program,
                topology,
                rules,
                position,
                early,
                route -> found.merge(
                        stateHash(route),
                        new Ranked(route, route.loss() + lookahead.of(route)),
                        (kept, other) -> other.rank() < kept.rank() ? other : kept));
    }

    /**
     * A hash of what decides a route's near future: where its wires are, which of their neighbours are fresh, and its
     * slack. Keeping one route for each hash stops the beam from filling with routes that differ only in their history.
     */
    private long stateHash(QubitRoute route) {
        long hash = 2L * Math.min(rules.slack(route), 2) + (route.isAhead() ? 1 : 0);
        for (int place = 0; place < topology.size(); place++) {
            if (route.holder(place) >= 0) {
                long surroundings = (long) route.holder(place) * topology.size() + place;
                for (int neighbour : topology.neighbours(place)) {
                    surroundings = 2 * surroundings + (route.holder(neighbour) == QubitRoute.FRESH ? 1 : 0);
                }
                hash = (Long.rotateLeft(hash, 23) + place) * 0x9E3779B97F4A7C15L + surroundings;
            }
        }
        return hash;
    }

    /**
     * The route with its measurements. A measured wire that never interacts takes the vacant place with the least
     * readout loss.
     */
    private Optional<QubitRoute> measured(QubitRoute unmeasured) {
        QubitRoute route = unmeasured.branch();
        for (LoweredCircuit.Output output : program.outputs()) {
            int place = route.placeOf(output.wire());
            if (place < 0) {
                place = IntStream.range(0, topology.size())
                        .boxed()
                        .filter(vacant -> rules.isVacant(route, vacant))
                        .min(Comparator.comparing((Integer vacant) -> route.holder(vacant) == QubitRoute.SPENT)
                                .thenComparingDouble(
                                        vacant -> topology.site(vacant).readout()))
                        .orElse(-1);
                if (place < 0) {
                    return Optional.empty();
                }
                route.resetIfUsed(place);
            }
            route.measure(output.wire(), place);
        }
        return Optional.of(route);
    }
}
