package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Spread;

/**
 * Finds the tiles whose experiments are far from those of the other tiles of their device. A tile can be broken in a way that
 * neither its calibration nor its reference circuits show, and would then keep its full weight.
 */
final class StrayTiles {
    private static final int MIN_TILES = 3;

    /**
     * A tile strays if its mean squared deviation is this many times a typical tile's. A lower bar would cut the tails off an ordinary
     * scatter, and so hide some of it from the intervals.
     */
    private static final double BEYOND_OTHERS = 36;

    /** It must also be this many times what its shots would give. */
    private static final double BEYOND_SHOTS = 9;

    /** Its squared deviations must also add up to this, which shot noise gives less than once in a million times. */
    private static final double SIGNIFICANT = 30;

    /** For each tile, its squared distances from the median of its device, in units of its own variance. */
    private final Map<TileId, DoubleSummaryStatistics> deviations = new LinkedHashMap<>();

    /** Adds what each tile found for one probe. */
    void add(Map<TileId, PairedMean> means) {
        for (List<Map.Entry<TileId, PairedMean>> device : byDevice(means)) {
            double x =
                    median(device.stream().mapToDouble(tile -> tile.getValue().x()));
            double y =
                    median(device.stream().mapToDouble(tile -> tile.getValue().y()));
            for (Map.Entry<TileId, PairedMean> tile : device) {
                PairedMean mean = tile.getValue();
                Spread shared = Spread.of(mean.shared());
                DoubleSummaryStatistics squares =
                        deviations.computeIfAbsent(tile.getKey(), first -> new DoubleSummaryStatistics());
                squares.accept(Math.pow(mean.x() - x, 2) / (mean.own().worstX() + shared.worstX()));
                squares.accept(Math.pow(mean.y() - y, 2) / (mean.own().worstY() + shared.worstY()));
            }
        }
    }

    List<TileId> found() {
        List<TileId> strays = new ArrayList<>();
        for (List<Map.Entry<TileId, DoubleSummaryStatistics>> device : byDevice(deviations)) {
            double bar = Math.max(
                    BEYOND_SHOTS,
                    BEYOND_OTHERS
                            * median(device.stream()
                                    .mapToDouble(tile -> tile.getValue().getAverage())));
            device.stream()
                    .filter(tile -> tile.getValue().getAverage() > bar
                            && tile.getValue().getSum() > SIGNIFICANT)
                    .forEach(tile -> strays.add(tile.getKey()));
        }
        return strays;
    }

    /** The entries of each device that has tiles enough to outvote one. */
    private static <T> List<List<Map.Entry<TileId, T>>> byDevice(Map<TileId, T> byTile) {
        return byTile.entrySet().stream()
                .collect(Collectors.groupingBy(tile -> tile.getKey().device(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(tiles -> tiles.size() >= MIN_TILES)
                .toList();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
