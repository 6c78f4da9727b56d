package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;

/**
 * Coefficients by FFT, for many harmonics of one period. The function is laid on a grid over the period, bridged across
 * the gaps, transformed, and cut down to the harmonics that were measured. On a lattice that divides the period the
 * grid is the lattice, and all harmonics together invert it exactly. Elsewhere the grid is much finer than the waves.
 */
final class FourierBasis implements SeriesBasis {
    private static final int MAX_NODES = 1 << 20;
    private static final int NODES_PER_WAVE = 16;
    /** A truncated series needs this much of its period free to return smoothly to its start. */
    private static final double BRIDGE = 0.15;

    /**
     * A channel's place in the transform.
     *
     * @param cosine that of the channel's angle at the grid's first node
     * @param error how far a unit of this wave can be from what the grid makes of it
     */
    private record Harmonic(
            int channel, int bin, int mirror, double cosine, double sine, double precision, double error) {}

    private final Domain domain;
    private final List<Channel> channels;
    private final UniformGrid grid;
    private final PeriodicGrid periodic;
    private final List<Harmonic> harmonics = new ArrayList<>();
    private final double[] shares;
    private final int lastShell;

    /** The node nearest to each of the domain's points. */
    private final int[] nearest;

    private final boolean pointsOnNodes;

    /** Whether every harmonic of the grid was measured, so that a series passes through the function at every node. */
    private final boolean complete;

    /** Empty unless most of the chosen channels are harmonics of a period that a grid of bearable size can hold. */
    static Optional<SeriesBasis> of(Domain domain, List<Channel> channels, int[] chosen) {
        List<FundamentalFrequency> fundamentals = IntStream.range(0, domain.dimensions())
                .mapToObj(axis -> FundamentalFrequency.of(Arrays.stream(chosen)
                        .mapToDouble(channel ->
                                channels.get(channel).probe().frequency().get(axis))
                        .toArray()))
                .toList();
        int[] harmonic = Arrays.stream(chosen)
                .filter(channel -> IntStream.range(0, domain.dimensions())
                        .allMatch(axis -> fundamentals
                                .get(axis)
                                .divides(channels.get(channel)
                                        .probe()
                                        .frequency()
                                        .get(axis))))
                .toArray();
        for (int fineness = NODES_PER_WAVE; fineness >= 4 && 2 * harmonic.length > chosen.length; fineness /= 2) {
            List<UniformGrid.Axis> axes = new ArrayList<>();
            for (FundamentalFrequency fundamental : fundamentals) {
                axes.add(axis(domain, axes.size(), fundamental, fineness));
            }
            UniformGrid grid = new UniformGrid(axes);
            if (grid.size() <= MAX_NODES) {
                return Optional.of(new FourierBasis(domain, channels, harmonic, fundamentals, grid));
            }
        }
        return Optional.empty();
    }

    private static UniformGrid.Axis axis(Domain domain, int axis, FundamentalFrequency fundamental, int fineness) {
        double low = domain.snapped(axis, domain.core(axis).low());
        if (fundamental.order() == 0) {
            return new UniformGrid.Axis(low, 1, 1);
        }
        double period = 2 * Math.PI / fundamental.frequency();
        double spacing = domain.spacing(axis).orElse(0.0);
        double points = Math.rint(period / spacing);
        if (domain.discrete() && points <= MAX_NODES && Math.abs(period / spacing - points) < 1e-9 * points) {
            return new UniformGrid.Axis(low, spacing, (int) points);
        }
        int count = (int) Math.min(2L * MAX_NODES, Long.highestOneBit(2L * fineness * fundamental.order() - 1));
        return new UniformGrid.Axis(low, period / count, count);
    }

    private FourierBasis(
            Domain domain,
            List<Channel> channels,
            int[] chosen,
            List<FundamentalFrequency> fundamentals,
            UniformGrid grid) {
        this.domain = domain;
        this.channels = channels;
        this.grid = grid;
        periodic = new PeriodicGrid(grid);
        nearest = domain.points().stream().mapToInt(grid::nearest).toArray();
        pointsOnNodes = domain.discrete()
                && IntStream.range(0, domain.dimensions())
                        .allMatch(axis -> domain.spacing(axis)
                                .equals(Optional.of(grid.axes().get(axis).step())));
        Map<Integer, Double> precisions = new HashMap<>();
        for (int channel : chosen) {
            Harmonic harmonic = harmonic(channel, fundamentals);
            if (harmonic.bin() != 0) {
                harmonics.add(harmonic);
                precisions.merge(Math.min(harmonic.bin(), harmonic.mirror()), harmonic.precision(), Double::sum);
            }
        }
        // Channels that measure the same wave, or its mirror image, share its coefficient by their precision.
        shares = harmonics.stream()
                .mapToDouble(harmonic -> (harmonic.bin() == harmonic.mirror() ? 1 : 2)
                        * harmonic.precision()
                        / precisions.getOrDefault(Math.min(harmonic.bin(), harmonic.mirror()), 1.0))
                .toArray();
        complete = harmonics.stream()
                        .flatMap(harmonic -> Stream.of(harmonic.bin(), harmonic.mirror()))
                        .distinct()
                        .count()
                == grid.size() - 1L;
        double room = 2 * precisions.size() + 1 >= grid.size() ? 1 : 1 - BRIDGE;
        lastShell = IntStream.range(0, domain.shells().inner())
                .filter(shell -> fits(domain.shells().box(shell), room))
                .max()
                .orElse(0);
    }

    private Harmonic harmonic(int index, List<FundamentalFrequency> fundamentals) {
        Channel channel = channels.get(index);
        List<Double> frequency = channel.probe().frequency();
        int bin = 0;
        int mirror = 0;
        double error =
                domain.continuum().map(nodes -> nodes.curvature(frequency)).orElse(0.0);
        boolean onNodes = domain.discrete();
        for (int position = 0; position < frequency.size(); position++) {
            UniformGrid.Axis axis = grid.axes().get(position);
            long multiple = fundamentals.get(position).multiple(frequency.get(position));
            bin = bin * axis.count() + Math.floorMod(multiple, axis.count());
            mirror = mirror * axis.count() + Math.floorMod(-multiple, axis.count());
            Range span = domain.shells().box(domain.shells().inner() - 1).get(position);
            double onGrid = 2 * Math.PI * (double) multiple / (axis.step() * axis.count());
            error += Math.abs(frequency.get(position) - onGrid) * (span.high() - span.low());
            onNodes &= multiple == 0 || domain.spacing(position).equals(Optional.of(axis.step()));
        }
        double turn = channel.probe()
                .angleAt(grid.axes().stream().mapToDouble(UniformGrid.Axis::low).toArray());
        double precision = 1 / (channel.varianceX() + channel.varianceY());
        return new Harmonic(
                index,
                bin,
                mirror,
                Math.cos(turn),
                Math.sin(turn),
                precision,
                onNodes ? error : error + grid.curvature(frequency));
    }

    private boolean fits(List<Range> box, double room) {
        return IntStream.range(0, box.size()).allMatch(position -> {
            UniformGrid.Axis axis = grid.axes().get(position);
            return axis.count() == 1
                    || box.get(position).high() - box.get(position).low() < room * axis.step() * (axis.count() - 1e-3);
        });
    }

    /**
     * Following the function through fewer shells leaves more of the period for a gentle return to its start, which saves
     * shots, and adds the error of the shells left out. Shells are dropped for as long as that pays.
     */
    @Override
    public Fit fit(Profile profile, Fit.Cost cost) {
        Fit best = fit(profile, lastShell);
        for (int shell = lastShell - 1; shell >= 0 && !profile.levelBeyond(shell); shell--) {
            Fit fit = fit(profile, shell);
            if (fit.cost(cost) >= best.cost(cost)) {
                break;
            }
            best = fit;
        }
        return best;
    }

    @Override
    public Fit quickFit(Profile profile, Fit.Cost cost) {
        return fit(profile, lastShell);
    }

    private Fit fit(Profile profile, int outermost) {
        int size = grid.size();
        double[] laidOut = laidOut(profile, outermost);
        double[] spectrum = periodic.spectrum(laidOut);
        double[] kept = new double[2 * size];
        List<Combination.Term> terms = new ArrayList<>(harmonics.size());
        double margin = 0;
        for (int index = 0; index < shares.length; index++) {
            Harmonic harmonic = harmonics.get(index);
            double real = spectrum[2 * harmonic.bin()] * shares[index] / size;
            double imaginary = spectrum[2 * harmonic.bin() + 1] * shares[index] / size;
            kept[2 * harmonic.bin()] += real;
            kept[2 * harmonic.bin() + 1] += imaginary;
            double cosine = harmonic.cosine();
            double sine = harmonic.sine();
            Combination.Term term = new Combination.Term(
                    harmonic.channel(), real * cosine + imaginary * sine, real * sine - imaginary * cosine);
            terms.add(term);
            margin += term.size() * harmonic.error();
        }
        double[] atNodes = new double[size];
        if (!complete) {
            periodic.transform(kept, false);
        }
        for (int node = 0; node < size; node++) {
            atNodes[node] = complete ? laidOut[node] - spectrum[0] / size : kept[2 * node];
        }
        double[] series = new double[nearest.length];
        for (int point = 0; point < series.length; point++) {
            series[point] = pointsOnNodes
                    ? atNodes[nearest[point]]
                    : grid.interpolate(atNodes, domain.points().get(point));
        }
        return profile.fit(terms, new Combination(0, terms).deviation(channels), series, margin);
    }

    /** The function at the grid's nodes, less a constant that would only add rounding error. */
    private double[] laidOut(Profile profile, int outermost) {
        double[] sums = new double[grid.size()];
        double[] weights = new double[sums.length];
        double level = profile.value(domain.points().size() / 2);
        for (int point = 0; point < domain.points().size(); point++) {
            if (domain.shellOf(point) <= outermost) {
                int node = nearest[point];
                sums[node] += profile.value(point) - level;
                weights[node]++;
            }
        }
        Arrays.setAll(sums, node -> weights[node] > 0 ? sums[node] / weights[node] : Double.NaN);
        if (domain.dimensions() == 1) {
            domain.continuum()
                    .ifPresent(nodes -> interpolate(profile, nodes.axes().get(0), outermost, level, sums));
        }
        periodic.bridge(sums);
        return sums;
    }

    /** On a line, the function's value at each node itself avoids the jitter of taking that of the nearest point. */
    private void interpolate(Profile profile, UniformGrid.Axis points, int outermost, double level, double[] atNodes) {
        UniformGrid.Axis nodes = grid.axes().get(0);
        Range box = domain.shells().box(outermost).get(0);
        long first = (long) Math.ceil((box.low() - nodes.low()) / nodes.step());
        long last = Math.min((long) Math.floor((box.high() - nodes.low()) / nodes.step()), first + nodes.count() - 1);
        for (long node = first; node <= last && points.count() > 1; node++) {
            double place = (nodes.low() + (double) node * nodes.step() - points.low()) / points.step();
            int below = (int) Math.max(0, Math.min(points.count() - 2, place));
            atNodes[Math.floorMod(node, nodes.count())] =
                    profile.value(below) - level + (place - below) * (profile.value(below + 1) - profile.value(below));
        }
    }
}
