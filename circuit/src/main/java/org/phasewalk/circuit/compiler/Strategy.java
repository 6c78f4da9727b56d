package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides where, and under which rules, to search for a route.
 *
 * <p>A <em>tight</em> route moves wires only by swaps merged into interactions, and spends one gate fewer on them than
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
    /** Routes times interactions: the size of a search, which the bounds on its breadth override. */
    private static final int EFFORT = 12_000;

    private static final int LEAST_BREADTH = 6;
    private static final int MOST_BREADTH = 400;

    private final Program program;
    private final Topology device;
    private final int capacity;
    private final boolean canReset;

    Strategy(Program program, Topology device, boolean canReset) {
        this.program = program;
        this.device = device;
        this.capacity = device.capacity();
        this.canReset = canReset;
    }

    Optional<Route> route() {
        int tight = Math.max(0, program.parities() - 1);
        Optional<Route> withoutReset = Optional.empty();
        if (program.wires() <= capacity) {
            withoutReset = preferred(search(device, new Rules(false, 0)), search(device, new Rules(false, tight)));
        }
        if (withoutReset.isPresent() && withoutReset.get().loss() <= PREFERENCE) {
            return withoutReset;
        }
        List<Topology> regions = regions();
        return preferred(withoutReset, searchBest(regions, new Rules(canReset, tight)))
                .or(() -> searchBest(regions, Rules.free(canReset)));
    }

    private static Optional<Route> preferred(Optional<Route> first, Optional<Route> second) {
        return first.filter(route ->
                        second.isEmpty() || route.loss() <= second.get().loss() + PREFERENCE)
                .or(() -> second);
    }

    private List<Topology> regions() {
        int least = canReset ? program.width() : program.wires();
        List<Topology> regions = new ArrayList<>();
        for (int size = least; size <= Math.min(least + 1, Math.min(program.wires(), capacity)); size++) {
            regions.addAll(Regions.best(device, size, program.size(), REGIONS_OF_EACH_SIZE));
        }
        return regions;
    }

    /** Tries the program's opening in every region, and routes the whole in the best one that allows it. */
    private Optional<Route> searchBest(List<Topology> regions, Rules rules) {
        return regions.stream()
                .flatMap(region -> {
                    Router trial = new Router(program, region, rules, TRIAL_BREADTH);
                    return (program.size() <= TRIAL ? trial.route() : trial.opening(TRIAL)).stream();
                })
                .sorted(Comparator.comparingDouble(Route::loss))
                .map(trial -> search(trial.topology(), rules))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private Optional<Route> search(Topology topology, Rules rules) {
        int breadth = Math.max(LEAST_BREADTH, Math.min(MOST_BREADTH, EFFORT / Math.max(1, program.size())));
        return new Router(program, topology, rules, breadth).route();
    }
}
