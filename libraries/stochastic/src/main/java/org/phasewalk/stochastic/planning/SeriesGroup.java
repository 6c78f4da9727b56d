package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.goals.internal.EvenSample;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.internal.Projection;

/** The targets that share one set of frequencies. */
record SeriesGroup(Projection projection, Demand.Technique technique, List<SeriesTarget> targets) {
    private static final int SAMPLED = 16;

    private static final int CHECKED = 48;

    /** On a lattice with more points than this, series come from a Fourier transform, and treat neighbours alike. */
    private static final int LARGE_LATTICE = 1024;

    /**
     * A demand of the quantity at a position, with the half-width wanted of the point that it serves.
     *
     * @param scan whether it is one of a run of like demands across the sum's values, as a distribution makes
     */
    record Need(int position, Demand demand, double allowed, boolean scan) {
        static Need of(SamplingContext context, int position, Demand demand, double allowed) {
            Quantity quantity = context.request().estimate().get(position);
            return new Need(
                    position,
                    demand,
                    allowed,
                    quantity instanceof Quantity.Distribution || quantity instanceof Quantity.Quantile);
        }
    }

    /** Whether a function that depends on a projection of a vector is served by the whole sum's frequencies. */
    enum Sharing {
        /** Only if another function needs those anyway, and this one would not be too rough on the whole sum. */
        IF_MEASURED_ANYWAY,
        ALWAYS,
        NEVER
    }

    private record Key(Projection projection, Demand.Technique technique) {}

    static List<SeriesGroup> of(List<Need> needs, Sharing sharing) {
        boolean wholeNeeded = needs.stream()
                .anyMatch(need ->
                        need.demand().function().narrowest().projection().isWhole());
        Map<Key, List<SeriesTarget>> groups = new LinkedHashMap<>();
        for (Need need : strictest(needs)) {
            Demand demand = need.demand();
            Measurand function = demand.function();
            boolean whole = demand.technique() == Demand.Technique.DIRECT
                    && !function.narrowest().projection().isWhole()
                    && switch (sharing) {
                        case IF_MEASURED_ANYWAY ->
                            wholeNeeded && function.whole().profile().roughness() <= demand.error() / 2;
                        case ALWAYS -> true;
                        case NEVER -> false;
                    };
            Measurand.View view = whole ? function.whole() : function.narrowest();
            groups.computeIfAbsent(new Key(view.projection(), demand.technique()), key -> new ArrayList<>())
                    .add(new SeriesTarget(need.position(), demand, view, need.allowed(), need.scan()));
        }
        return groups.entrySet().stream()
                .map(group -> new SeriesGroup(
                        group.getKey().projection(), group.getKey().technique(), group.getValue()))
                .toList();
    }

    /** Where several points of a quantity need the same mean, the one that needs it most precisely speaks for all. */
    private static Collection<Need> strictest(List<Need> needs) {
        record Subject(int position, Measurand function, Demand.Technique technique, double radius) {}
        Map<Subject, Need> strictest = new LinkedHashMap<>();
        needs.forEach(need -> strictest.merge(
                new Subject(
                        need.position(),
                        need.demand().function(),
                        need.demand().technique(),
                        need.demand().radius()),
                need,
                BinaryOperator.minBy(
                        Comparator.comparingDouble(each -> each.demand().error()))));
        return strictest.values();
    }

    Domain domain() {
        return projection.domain();
    }

    /** Whether this is the series that the analysis of any later question tries in every way. */
    boolean isMain() {
        return projection.isWhole() && technique == Demand.Technique.DIRECT;
    }

    /** A few evenly spaced targets of each quantity, on which the search for frequencies is run. */
    List<SeriesTarget> sample() {
        return thinned(target -> SAMPLED);
    }

    /** The targets whose fits a plan is checked against: all of them, but for scans across a large lattice. */
    List<SeriesTarget> checked() {
        boolean large = domain().sums().size() > LARGE_LATTICE
                && domain().bounds().lattice(0).isPresent();
        return thinned(target -> large && target.scan() ? CHECKED : Integer.MAX_VALUE);
    }

    private List<SeriesTarget> thinned(ToIntFunction<SeriesTarget> most) {
        return targets.stream()
                .collect(Collectors.groupingBy(SeriesTarget::position, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofQuantity -> EvenSample.of(ofQuantity, most.applyAsInt(ofQuantity.get(0))).stream())
                .toList();
    }
}
