package org.phasewalk.stochastic.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The random choice of one index qubit, in a circuit whose rotations are parameters.
 *
 * @param controls the qubits on which its chance depends
 * @param angles the RY angle for each pattern that can occur, where bit k is the value of control k
 * @param firstGate the position of the first of its gates in the circuit
 * @param gates how many gates it has
 */
record Draw(List<Integer> controls, Map<Long, Double> angles, int target, int firstGate, int gates) {
    /**
     * The angles with every chance replaced by a certainty. One number decides all the patterns, so a qubit's outcome
     * changes with its controls as seldom as their chances allow.
     *
     * @param uniform a random number from 0 up to 1
     */
    Map<Long, Double> decidedBy(double uniform) {
        Map<Long, Double> certain = new HashMap<>(angles);
        certain.replaceAll((pattern, angle) -> uniform < Math.pow(StrictMath.sin(angle / 2), 2) ? Math.PI : 0);
        return certain;
    }
}
