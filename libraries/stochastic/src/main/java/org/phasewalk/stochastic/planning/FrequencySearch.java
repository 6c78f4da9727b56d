package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Frequencies;

/** Tries sets of frequencies, from few to many, until more stop helping. */
final class FrequencySearch<T extends FrequencySearch.Trial> {
    private static final List<Double> STRETCHES = List.of(1.2, 1.6, 2.2, 3.5);
    private static final List<Double> SHORT_STRETCHES = List.of(1.25, 2.0);
    private static final int FEW_PAIRS = 12;
    private static final int MAX_STALLED_ORDERS = 2;
    /** A lower score by less than this share is not worth the search for it. */
    private static final double PROGRESS = 0.97;

    /** A set of frequencies, scored by how well it serves the request. */
    interface Trial {
        Frequencies frequencies();

        /** Lower is better. */
        double score();

        /**
         * Whether the series approximate their functions well enough. Until they do, the search goes on even if the
         * score has stopped improving.
         */
        boolean resolves();
    }

    private final Domain domain;
    private final Function<Frequencies, T> trial;
    private final Set<Frequencies> seen = new HashSet<>();
    private final List<T> trials = new ArrayList<>();

    private FrequencySearch(Domain domain, Function<Frequencies, T> trial) {
        this.domain = domain;
        this.trial = trial;
    }

    /** Every trial made, the best first. There is always one, so that every campaign measures something. */
    static <T extends Trial> List<T> search(
            Domain domain, int maxLattice, int maxHarmonics, Function<Frequencies, T> trial) {
        FrequencySearch<T> search = new FrequencySearch<>(domain, trial);
        Frequencies.lattices(domain, maxLattice).forEach(search::attempt);
        search.harmonics(search.trials.stream()
                .filter(Trial::resolves)
                .mapToInt(exact -> exact.frequencies().pairs() + 1)
                .reduce(maxHarmonics, Math::min));
        Frequencies.scattered(domain)
                .filter(scattered -> search.best()
                        .filter(best -> best.resolves() && best.frequencies().pairs() < scattered.pairs())
                        .isEmpty())
                .ifPresent(search::attempt);
        if (search.trials.isEmpty()) {
            search.attempt(new Frequencies(List.of(Collections.nCopies(domain.dimensions(), 1.0))));
        }
        search.trials.sort(Comparator.comparingDouble(Trial::score));
        return search.trials;
    }

    private void harmonics(int maxPairs) {
        int stalled = 0;
        int pairs = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int order = 1;
                stalled < MAX_STALLED_ORDERS;
                order += Fitter.adapts(domain, pairs) && order < 2 * FEW_PAIRS ? (order + 2) / 3 : order) {
            int before = trials.size();
            for (double stretch : pairs < FEW_PAIRS ? STRETCHES : SHORT_STRETCHES) {
                Frequencies.harmonics(domain, stretch, order, maxPairs).ifPresent(this::attempt);
            }
            Optional<T> best =
                    trials.subList(before, trials.size()).stream().min(Comparator.comparingDouble(Trial::score));
            if (best.isEmpty()) {
                return;
            }
            pairs = best.get().frequencies().pairs();
            boolean resolved = trials.stream()
                    .anyMatch(made -> made.resolves()
                            && made.frequencies().pairs()
                                    <= best.get().frequencies().pairs());
            stalled = best.get().score() < PROGRESS * lowest || !resolved
                    ? 0
                    : stalled + (pairs > 4 * FEW_PAIRS ? MAX_STALLED_ORDERS : 1);
            lowest = Math.min(lowest, best.get().score());
        }
    }

    private void attempt(Frequencies frequencies) {
        if (seen.add(frequencies)) {
            trials.add(trial.apply(frequencies));
        }
    }

    private Optional<T> best() {
        return trials.stream().min(Comparator.comparingDouble(Trial::score));
    }
}
