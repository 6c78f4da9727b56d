package org.phasewalk.worker.ibmq.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.phasewalk.circuit.shots.Counts;

/** Counts the shots of one execution, tile by tile. The first tile has the lowest bits of the register. */
final class TileTally {
    private final List<Map<String, Long>> tiles;
    private final char[] outcome;

    TileTally(PubShape shape) {
        tiles = Stream.<Map<String, Long>>generate(HashMap::new)
                .limit(shape.tiles())
                .toList();
        outcome = new char[shape.bitsPerTile()];
    }

    /** Adds so many shots that read the same. */
    void add(IntPredicate isSet, long shots) {
        for (int tile = 0; tile < tiles.size(); tile++) {
            for (int bit = 0; bit < outcome.length; bit++) {
                outcome[outcome.length - 1 - bit] = isSet.test(tile * outcome.length + bit) ? '1' : '0';
            }
            tiles.get(tile).merge(new String(outcome), shots, Long::sum);
        }
    }

    List<Counts> counts() {
        return tiles.stream().map(Counts::new).toList();
    }
}
