package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides where, and under which rules, to search for a route.
 *
 * <p>A <em>tight</em> route moves wires only by swaps merged into interactions, and spends fewer gates on them than
 * there are parity phases. That gives n binary steps at most 3n − 1 two-qubit gates, or 4n − 2 in a Markov chain. Tight
 * routes are preferred in this order: no swap, no reset, any. Failing those, the circuit gets a <em>free</em> route,
 * which may swap anywhere, within a region barely larger than it needs, which also keeps few qubits live for a
 * simulator.
 */
final class RoutingStrategy {
    /**
     * The loss by which a less preferred kind of route must be better to be chosen: 30% of the signal. On hardware,
     * extra gates and resets cost more than the calibration says.
     */
    private static final double PREFERENCE_MARGIN = 0.35;

    private static final int REGIONS_OF_EACH_SIZE = 6;
    /** How many of the circuit's first interactions are routed in each region, to compare the regions. */
    private static final int TRIAL_INTERACTIONS = 200;

    private static final int TRIAL_BEAM_WIDTH = 8;
    /** The beam's width times the number of interactions that a search aims for, within the bounds on the width. */
    private static final int SEARCH_BUDGET = 12_000;

    private static final int MIN_BEAM_WIDTH = 6;
    private static final int MAX_BEAM_WIDTH = 160;
    private static final int LAST_RESORT_BEAM_WIDTH = 600;
    /**
     * A free route without resets is considered only up to this ratio of all wires to those live at once. Beyond it,
     * the route would keep too many qubits live to simulate.
     */
    private static final int MAX_WIRES_PER_LIVE_WIRE = 4;

    private final LoweredCircuit program;
    private final DeviceTopology device;
    private final int capacity;
    private final boolean canReset;
    private final int tight;

    RoutingStrategy(LoweredCircuit program, DeviceTopology device, boolean canReset) {
        this.program = program;
        this.device = device;
        this.capacity = device.capacity();
        this.canReset = canReset && program.width() < program.wires();
        tight = Math.max(0, program.parities() - 1);
    }

    Optional<QubitRoute> route() {
        Optional<QubitRoute> tightWithoutReset = program.wires() <= capacity ? tightWithoutReset() : Optional.empty();
        if (!canReset) {
            return tightWithoutReset.or(() -> preferred(freeWithoutReset(), freeOnWholeDevice()));
        }
        if (tightWithoutReset.isPresent() && tightWithoutReset.get().loss() <= PREFERENCE_MARGIN) {
            return tightWithoutReset;
        }
        List<DeviceTopology> regions = regions(program.width(), program.width() + 1);
        return preferred(tightWithoutReset, searchBest(regions, new RoutingRules(true, tight)))
                .or(() -> preferred(narrowWithoutReset(), searchBest(regions, RoutingRules.free(true))))
                .or(this::freeWithoutReset);
    }

    private Optional<QubitRoute> tightWithoutReset() {
        RoutingRules rules = new RoutingRules(false, tight);
        Optional<QubitRoute> route = preferred(search(device, new RoutingRules(false, 0)), search(device, rules));
        // A long walk often surrounds itself with spent qubits. A device that cannot reset has no other way to keep to
        // the bound on gates, so the search is repeated with a much wider beam.
        boolean lastResort = route.isEmpty() && !canReset && program.width() < program.wires();
        return lastResort ? new BeamSearchRouter(program, device, rules, LAST_RESORT_BEAM_WIDTH).route() : route;
    }

    private Optional<QubitRoute> freeWithoutReset() {
        return searchBest(regions(program.wires(), program.wires()), RoutingRules.free(false));
    }

    /** A free route over the whole device. If some wires end early, the others can then keep moving to fresh qubits. */
    private Optional<QubitRoute> freeOnWholeDevice() {
        return program.width() < program.wires()
                ? searchBest(regions(capacity, capacity), RoutingRules.free(false))
                : Optional.empty();
    }

    private Optional<QubitRoute> narrowWithoutReset() {
        return program.wires() > MAX_WIRES_PER_LIVE_WIRE * program.width()
                ? Optional.empty()
                : freeWithoutReset().filter(route -> maxLive(route) <= program.width() + 1);
    }

    /** The most places that are between their first and their last move at one time. */
    private static int maxLive(QubitRoute route) {
        int[] movesLeft = new int[route.topology().size()];
        route.moves().forEach(move -> move.places().forEach(place -> movesLeft[place]++));
        BitSet live = new BitSet();
        int max = 0;
        for (Move move : route.moves()) {
            move.places().forEach(live::set);
            max = Math.max(max, live.cardinality());
            move.places().forEach(place -> live.set(place, --movesLeft[place] > 0));
        }
        return max;
    }

    private static Optional<QubitRoute> preferred(Optional<QubitRoute> first, Optional<QubitRoute> second) {
        return first.filter(route ->
                        second.isEmpty() || route.loss() <= second.get().loss() + PREFERENCE_MARGIN)
                .or(() -> second);
    }

    private List<DeviceTopology> regions(int minSize, int maxSize) {
        List<DeviceTopology> regions = new ArrayList<>();
        for (int size = minSize; size <= Math.min(maxSize, capacity); size++) {
            regions.addAll(QubitRegionFinder.best(device, size, program.size(), REGIONS_OF_EACH_SIZE));
        }
        return regions;
    }

    /**
     * Routes the circuit's first interactions in every region, and then the whole circuit in the best that allows it.
     */
    private Optional<QubitRoute> searchBest(List<DeviceTopology> regions, RoutingRules rules) {
        List<QubitRoute> trials = new ArrayList<>();
        for (DeviceTopology region : regions) {
            BeamSearchRouter router = new BeamSearchRouter(program, region, rules, TRIAL_BEAM_WIDTH);
            (program.size() <= TRIAL_INTERACTIONS ? router.route() : router.routePrefix(TRIAL_INTERACTIONS))
                    .ifPresent(trials::add);
        }
        trials.sort(Comparator.comparingDouble(QubitRoute::loss));
        for (QubitRoute trial : trials) {
            Optional<QubitRoute> whole = search(trial.topology(), rules);
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    private Optional<QubitRoute> search(DeviceTopology topology, RoutingRules rules) {
        int beamWidth = Math.max(MIN_BEAM_WIDTH, Math.min(MAX_BEAM_WIDTH, SEARCH_BUDGET / Math.max(1, program.size())));
        return new BeamSearchRouter(program, topology, rules, beamWidth).route();
    }
}
