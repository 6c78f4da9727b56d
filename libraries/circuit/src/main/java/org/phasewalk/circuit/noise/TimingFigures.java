package org.phasewalk.circuit.noise;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a calibration reports of a device's clock, and of the errors that depend on when gates run.
 *
 * @param dt the sample time in seconds, in which delays are counted
 * @param alignment the number of samples of which every delay must be a multiple
 * @param couplings the pairs whose ZZ is reported
 * @param layerErrorRatio the error of two-qubit gates that run side by side, as a multiple of their listed error; null
 *     if the calibration has no layer fidelity
 */
public record TimingFigures(
        double dt,
        int alignment,
        List<CouplingFigures> couplings,
        @Nullable Double layerErrorRatio) {
    /** The clock of IBM's current devices, and no figures. */
    public static final TimingFigures DEFAULT = new TimingFigures(4e-9, 1, List.of(), null);

    public TimingFigures {
        couplings = List.copyOf(couplings);
        if (!(dt > 0) || alignment < 1) {
            throw new IllegalArgumentException("dt and the alignment must be positive: " + dt + " and " + alignment);
        }
    }

    TimingFigures restrictedTo(Set<Integer> used) {
        return new TimingFigures(
                dt,
                alignment,
                couplings.stream()
                        .filter(pair -> used.contains(pair.first()) && used.contains(pair.second()))
                        .toList(),
                layerErrorRatio);
    }
}
