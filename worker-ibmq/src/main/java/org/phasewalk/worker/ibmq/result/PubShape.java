package org.phasewalk.worker.ibmq.result;

/**
 * What the result of one PUB must hold.
 *
 * @param rows its executions, which are more than one in a sweep
 * @param shots those that each execution was sent with
 * @param bits the width of its register, of which each tile has an equal part
 */
public record PubShape(int rows, int shots, int bits, int tiles) {
    int bitsPerTile() {
        return bits / tiles;
    }
}
