package org.phasewalk.simulator.sampling;

import java.util.List;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.QubitFigures;

/** The measured qubits' readout errors, each independent of the others. */
public final class NoisyReadout {
    private final double[] oneForZero;
    private final double[] zeroForOne;

    public NoisyReadout(List<Integer> measured, DeviceNoise noise) {
        oneForZero = new double[measured.size()];
        zeroForOne = new double[measured.size()];
        for (int bit = 0; bit < measured.size(); bit++) {
            QubitFigures figures = noise.qubit(measured.get(bit)).orElse(null);
            if (figures != null) {
                oneForZero[bit] = chance(figures.readsOneForZero());
                zeroForOne[bit] = chance(figures.readsZeroForOne());
            }
        }
    }

    private static double chance(double error) {
        if (!(error >= 0 && error <= 1)) {
            throw new IllegalArgumentException("noise: a readout error must be from 0 to 1, not " + error);
        }
        return error;
    }

    /** The distribution of the bits that are read, given that of the qubits' true values. Overwrites the argument. */
    public MultinomialSampler read(double[] probabilities) {
        for (int bit = 0; bit < oneForZero.length; bit++) {
            int mask = 1 << bit;
            for (int low = 0; low < probabilities.length; low = ((low | mask) + 1) & ~mask) {
                double zero = probabilities[low];
                double one = probabilities[low | mask];
                probabilities[low] = (1 - oneForZero[bit]) * zero + zeroForOne[bit] * one;
                probabilities[low | mask] = oneForZero[bit] * zero + (1 - zeroForOne[bit]) * one;
            }
        }
        return new MultinomialSampler(probabilities);
    }

    public int outcomes() {
        return 1 << oneForZero.length;
    }

    /** An outcome as a bit string, with bit 0 rightmost. */
    public String label(int outcome) {
        if (oneForZero.length == 1) {
            return outcome == 0 ? "0" : "1";
        }
        return Integer.toBinaryString(outcome | 1 << oneForZero.length).substring(1);
    }
}
