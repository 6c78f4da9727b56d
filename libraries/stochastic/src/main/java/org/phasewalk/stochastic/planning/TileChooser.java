package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.compiler.TilePlacer;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tiles;

/** Decides on how many tiles of a device a circuit runs. */
final class TileChooser {
    /**
     * A reference circuit does not see every error, so a poor tile adds bias that its weight does not show. A tile is good if its
     * loss of signal is within this factor and this margin of the best one's.
     */
    private static final double LOSS_FACTOR = 1.5;

    private static final double LOSS_MARGIN = 0.06;

    /** With fewer of a circuit's shots, a tile could not measure its own correction. */
    private static final int MIN_SHOTS_PER_TILE = 256;

    /** The gates of all the tiles together before suppression, which keeps a plan quick and a job's message small. */
    private static final int MAX_OPERATIONS = 20_000;

    private TileChooser() {}

    /** The circuit routed on each tile: first where it would run alone, and then from the best to the worst. */
    static List<ParametrisedCircuit> route(ParametrisedCircuit logical, Request request, Calibration calibration) {
        Tiles wanted = request.placement().tiles();
        TilePlacer placer =
                new TilePlacer(logical, calibration, request.safeguards().timeAware());
        ParametrisedCircuit best = placer.next().orElseThrow();
        long most = wanted.isAutomatic() ? Math.min(wanted.most(), worthHaving(best, request)) : wanted.most();
        double worstLoss = most > 1 && wanted.isAutomatic()
                ? LOSS_FACTOR * loss(best, calibration) + LOSS_MARGIN
                : Double.POSITIVE_INFINITY;
        List<ParametrisedCircuit> tiles = new ArrayList<>(List.of(best));
        while (tiles.size() < most) {
            Optional<ParametrisedCircuit> next = placer.next();
            if (next.isEmpty()) {
                break;
            }
            next.filter(tile -> loss(tile, calibration) <= worstLoss).ifPresent(tiles::add);
        }
        if (wanted.rule() == Tiles.Rule.EXACTLY && tiles.size() < most) {
            throw new InvalidRequestException(
                    "tiles",
                    "%s holds %d of this circuit with a spare qubit between them, not %d"
                            .formatted(calibration.device().name(), tiles.size(), most));
        }
        tiles.subList(1, tiles.size()).sort(Comparator.comparingDouble(tile -> loss(tile, calibration)));
        return tiles;
    }

    private static long worthHaving(ParametrisedCircuit routed, Request request) {
        return Math.min(
                MAX_OPERATIONS / Math.max(1, routed.operations().size()),
                request.effort().fixedShots().orElse(Long.MAX_VALUE) / MIN_SHOTS_PER_TILE);
    }

    private static double loss(ParametrisedCircuit routed, Calibration calibration) {
        return -Math.log(ScheduledSignal.of(routed, calibration));
    }
}
