package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.bounds.Lattice;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.bounds.SumBounds;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.process.Approximation;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.StochasticProcess;

/**
 * Where the sum, less its origin, can fall, as far as bounds on the process tell. Its points are the possible sums if
 * they can be listed, else the points of their lattice, else the nodes of a fine grid that stands for a continuum. They
 * cover all but 10⁻⁹ of the probability, in lexicographic order.
 */
public final class Domain {
    private static final int MAX_POINTS = 1 << 15;
    private static final int LINE_NODES = 8193;
    private static final int SPACE_NODES = 20_000;
    private static final int OUTER_SAMPLES = 1025;
    private static final int MAX_CUTS = 256;

    private final Chain chain;
    private final SumBounds bounds;
    private final ProbabilityShells shells;
    private final List<Double> origin;
    private final List<Optional<Lattice>> lattices;
    private final List<Optional<Lattice>> fineLattices;
    private final @Nullable UniformGrid continuum;
    private final List<double[]> points = new ArrayList<>();
    private final int[] shellOfPoint;
    private final int[] everyPoint;
    private final int innermost;
    private final boolean listed;
    private final List<double[]> sums;
    private final List<List<double[]>> outerSums;
    private final Map<Double, List<Range>> modelBoxes = new HashMap<>();
    private @Nullable List<double[]> support;

    public Domain(StochasticProcess process) {
        this(process.chain());
    }

    public Domain(Chain chain) {
        this.chain = chain;
        bounds = SumBounds.of(chain);
        int dimensions = chain.dimensions();
        origin = chain.origin();
        shells = new ProbabilityShells(bounds, dimensions);
        lattices = IntStream.range(0, dimensions).mapToObj(bounds::lattice).toList();
        fineLattices =
                IntStream.range(0, dimensions).mapToObj(bounds::fineLattice).toList();
        List<Range> box = shells.box(shells.inner() - 1);
        Optional<List<double[]>> possible = bounds.support(MAX_POINTS);
        Optional<UniformGrid> lattice = latticeIn(box, MAX_POINTS);
        listed = possible.isPresent();
        continuum = listed || lattice.isPresent()
                ? null
                : UniformGrid.across(box, dimensions == 1 ? LINE_NODES : SPACE_NODES);
        List<List<double[]>> outer = new ArrayList<>();
        double[] margins = continuum == null ? new double[dimensions] : continuum.steps();
        for (int shell = shells.inner(); shell < shells.count(); shell++) {
            outer.add(listed ? new ArrayList<>() : samplesOf(shells.box(shell)));
        }
        if (listed) {
            for (double[] sum : possible.orElseThrow()) {
                // Sums that were added up one step at a time carry rounding, which
                // could put one on the wrong side of a jump.
                Arrays.setAll(
                        sum,
                        axis -> lattices.get(axis).isEmpty() ? nearest(fineLattices.get(axis), sum[axis]) : sum[axis]);
                int beyond = shells.of(sum, margins) - shells.inner();
                (beyond < 0 ? points : outer.get(beyond)).add(sum);
            }
            points.sort(Arrays::compare);
        } else {
            points.addAll((continuum == null ? lattice.orElseThrow() : continuum).nodes());
        }
        shellOfPoint = points.stream()
                .mapToInt(point -> Math.min(shells.inner() - 1, shells.of(point, margins)))
                .toArray();
        everyPoint = IntStream.range(0, shellOfPoint.length).toArray();
        innermost = IntStream.range(0, shellOfPoint.length)
                .reduce((one, other) -> shellOfPoint[other] < shellOfPoint[one] ? other : one)
                .orElseThrow();
        sums = points.stream().map(chain::sumAt).toList();
        outerSums = outer.stream()
                .map(samples -> samples.stream().map(chain::sumAt).toList())
                .toList();
    }

    private Optional<UniformGrid> latticeIn(List<Range> box, int most) {
        if (lattices.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        UniformGrid grid = new UniformGrid(IntStream.range(0, box.size())
                .mapToObj(axis -> UniformGrid.Axis.on(lattices.get(axis).orElseThrow(), box.get(axis)))
                .toList());
        return Optional.of(grid).filter(candidate -> candidate.size() <= most);
    }

    private List<double[]> samplesOf(List<Range> box) {
        List<double[]> samples = UniformGrid.across(box, OUTER_SAMPLES).nodes();
        for (double[] sample : samples) {
            Arrays.setAll(sample, axis -> snapped(axis, sample[axis]));
        }
        return samples;
    }

    /** The nearest lattice point along an axis, where it has a lattice. */
    double snapped(int axis, double coordinate) {
        return nearest(lattices.get(axis), coordinate);
    }

    private static double nearest(Optional<Lattice> lattice, double coordinate) {
        return lattice.map(on -> on.offset() + Math.rint((coordinate - on.offset()) / on.spacing()) * on.spacing())
                .orElse(coordinate);
    }

    public int dimensions() {
        return origin.size();
    }

    List<double[]> points() {
        return points;
    }

    /** The whole sum at each point. */
    public List<double[]> sums() {
        return sums;
    }

    /** Whether the sum falls on the points only, and not between them. */
    public boolean discrete() {
        return continuum == null;
    }

    /** Every sum that can occur, the least likely included, if they could be listed. */
    public Optional<List<double[]>> support() {
        if (support == null && exhaustive()) {
            support = Stream.concat(sums.stream(), outerSums.stream().flatMap(List::stream))
                    .sorted(Arrays::compare)
                    .toList();
        }
        return Optional.ofNullable(support).map(ArrayList::new);
    }

    /** The range that the whole sum never leaves. */
    public Range certain(int axis) {
        Range range = shells.box(shells.count() - 1).get(axis);
        double[] low = new double[dimensions()];
        double[] high = new double[dimensions()];
        low[axis] = nearest(fineLattices.get(axis), range.low());
        high[axis] = nearest(fineLattices.get(axis), range.high());
        return new Range(sumAt(low)[axis], sumAt(high)[axis]);
    }

    /** The bounds from which the domain was made. They are of the sum less its {@link #origin}. */
    public SumBounds bounds() {
        return bounds;
    }

    public List<Double> origin() {
        return origin;
    }

    /**
     * A range that holds every value that a function takes where the sum can fall, and is empty if it is undefined
     * at all of them. Like its types, this is not part of the stable API.
     */
    public RealInterval valuesOf(BoundedFunction function) {
        return support()
                .map(all -> all.stream()
                        .map(sum -> RealInterval.point(function.applyAsDouble(sum)))
                        .reduce(RealInterval.EMPTY, RealInterval::hull))
                .orElseGet(() -> Region.within(this, shells.box(shells.count() - 1))
                        .orElseThrow()
                        .tightValues(function, RealInterval.EMPTY, MAX_CUTS));
    }

    /** A lattice that holds every sum along an axis, even one with far too many points to list. */
    public Optional<Lattice> fineLattice(int axis) {
        return fineLattices.get(axis);
    }

    /** The width of the range that the sum leaves with a probability of 10⁻³ at most. */
    public double likelyWidth(int axis) {
        return core(axis).high() - core(axis).low();
    }

    /** The range that the sum leaves with a probability of 10⁻³ at most. */
    Range core(int axis) {
        return shells.core().get(axis);
    }

    Optional<Double> spacing(int axis) {
        return lattices.get(axis).map(Lattice::spacing);
    }

    /** Whether the points and the outer samples together are all the sums there can be. */
    boolean exhaustive() {
        return listed || (discrete() && outerSums.isEmpty());
    }

    Optional<UniformGrid> continuum() {
        return Optional.ofNullable(continuum);
    }

    /** How far the process's chain can be from the model that it stands for. */
    public Approximation approximation() {
        return chain.approximation();
    }

    /** A box that holds both the chain's sum and that of its model, but for a chance of {@code tail}. */
    List<Range> modelBox(double tail) {
        Approximation.Overshoot overshoot = approximation().overshoot();
        double share = tail / 3 / dimensions();
        return modelBoxes.computeIfAbsent(
                tail,
                missing -> IntStream.range(0, dimensions())
                        .mapToObj(axis -> {
                            Range likely = bounds.likelyRange(axis, share);
                            return new Range(
                                    likely.low() - overshoot.at(axis, -1, share),
                                    likely.high() + overshoot.at(axis, 1, share));
                        })
                        .toList());
    }

    ProbabilityShells shells() {
        return shells;
    }

    /** A point of the lowest shell that has any. */
    int innermost() {
        return innermost;
    }

    /** The numbers of all the points, in order. */
    int[] everyPoint() {
        return everyPoint;
    }

    int shellOf(int point) {
        return shellOfPoint[point];
    }

    /** For each shell outside the points, its whole sums or a sample of them. */
    List<List<double[]>> outer() {
        return outerSums;
    }

    /** The whole sum at an offset from the origin. */
    public double[] sumAt(double[] place) {
        return chain.sumAt(place);
    }
}
