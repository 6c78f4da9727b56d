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
 * routes are preferred in this order: no swap, no reset, any. Failing those, the program is routed freely within a
 * region barely larger than it needs, which also keeps few qubits live for a simulator.
 */
final class Strategy {
    /**
     * The loss by which a less preferred kind of route must be better: 30% of the signal. Hardware punishes extra gates
     * and resets more than its calibration says.
     */
    private static final double PREFERENCE = 0.35;

    private static final int REGIONS_OF_EACH_SIZE = 6;
    /** The interactions on which regions are compared. */
    private static final int TRIAL = 200;

    private static final int TRIAL_BREADTH = 8;
    /** Routes times interactions: the size of a search, within the bounds on its breadth. */
    private static final int EFFORT = 12_000;

    private static final int LEAST_BREADTH = 6;
    private static final int MOST_BREADTH = 160;
    private static final int LAST_RESORT_BREADTH = 600;
    /** Beyond this many wires for each that is alive, a free route without resets keeps too many qubits live. */
    private static final int MOST_TURNOVER = 4;

    private final Program program;
    private final Topology device;
    private final int capacity;
    private final boolean canReset;
    private final int tight;

    Strategy(Program program, Topology device, boolean canReset) {
        this.program = program;
        this.device = device;
        this.capacity = device.capacity();
        this.canReset = canReset && program.width() < program.wires();
        tight = Math.max(0, program.parities() - 1);
    }

    Optional<Route> route() {
        Optional<Route> tightWithoutReset = program.wires() <= capacity ? tightWithoutReset() : Optional.empty();
        if (!canReset) {
            return tightWithoutReset.or(() -> preferred(freeWithoutReset(), roaming()));
        }
        if (tightWithoutReset.isPresent() && tightWithoutReset.get().loss() <= PREFERENCE) {
            return tightWithoutReset;
        }
        List<Topology> regions = regions(program.width(), program.width() + 1);
        return preferred(tightWithoutReset, searchBest(regions, new Rules(true, tight)))
                .or(() -> preferred(narrowWithoutReset(), searchBest(regions, Rules.free(true))))
                .or(this::freeWithoutReset);
    }

    private Optional<Route> tightWithoutReset() {
        Rules rules = new Rules(false, tight);
        Optional<Route> route = preferred(search(device, new Rules(false, 0)), search(device, rules));
        // A long walk is apt to trap itself, and without resets nothing else would keep to the bound.
        boolean lastResort = route.isEmpty() && !canReset && program.width() < program.wires();
        return lastResort ? new Router(program, device, rules, LAST_RESORT_BREADTH).route() : route;
    }

    private Optional<Route> freeWithoutReset() {
        return searchBest(regions(program.wires(), program.wires()), Rules.free(false));
    }

    /** A free route with the whole device to move over, which wires that end early can use to stay among fresh qubits. */
    private Optional<Route> roaming() {
        return program.width() < program.wires()
                ? searchBest(regions(capacity, capacity), Rules.free(false))
                : Optional.empty();
    }

    private Optional<Route> narrowWithoutReset() {
        return program.wires() > MOST_TURNOVER * program.width()
                ? Optional.empty()
                : freeWithoutReset().filter(route -> mostLive(route) <= program.width() + 1);
    }

    /** The most places that are between their first and their last move at one time. */
    private static int mostLive(Route route) {
        int[] movesLeft = new int[route.topology().size()];
        route.moves().forEach(move -> move.places().forEach(place -> movesLeft[place]++));
        BitSet live = new BitSet();
        int most = 0;
        for (Move move : route.moves()) {
            move.places().forEach(live::set);
            most = Math.max(most, live.cardinality());
            move.places().forEach(place -> live.set(place, --movesLeft[place] > 0));
        }
        return most;
    }

    private static Optional<Route> preferred(Optional<Route> first, Optional<Route> second) {
        return first.filter(route ->
                        second.isEmpty() || route.loss() <= second.get().loss() + PREFERENCE)
                .or(() -> second);
    }

    private List<Topology> regions(int leastSize, int mostSize) {
        List<Topology> regions = new ArrayList<>();
        for (int size = leastSize; size <= Math.min(mostSize, capacity); size++) {
            regions.addAll(Regions.best(device, size, program.size(), REGIONS_OF_EACH_SIZE));
        }
        return regions;
    }

    /** Tries the program's opening in every region, and routes the whole in the best one that allows it. */
    private Optional<Route> searchBest(List<Topology> regions, Rules rules) {
        List<Route> trials = new ArrayList<>();
        for (Topology region : regions) {
            Router router = new Router(program, region, rules, TRIAL_BREADTH);
            (program.size() <= TRIAL ? router.route() : router.opening(TRIAL)).ifPresent(trials::add);
        }
        trials.sort(Comparator.comparingDouble(Route::loss));
        for (Route trial : trials) {
            Optional<Route> whole = search(trial.topology(), rules);
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    private Optional<Route> search(Topology topology, Rules rules) {
        int breadth = Math.max(LEAST_BREADTH, Math.min(MOST_BREADTH, EFFORT / Math.max(1, program.size())));
        return new Router(program, topology, rules, breadth).route();
    }
}
