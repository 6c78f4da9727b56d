package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a calibration that concerns the qubits of one job. Times are in seconds.
 *
 * @param calibration the id of the calibration that the figures come from
 * @param realistic present if the job runs under the realistic noise model, whose hidden figures follow from its seed
 */
public record Noise(
        String calibration,
        List<Qubit> qubits,
        List<Gate> gates,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Realistic realistic) {
    /** The figures of the basic noise model. */
    public Noise(String calibration, List<Qubit> qubits, List<Gate> gates) {
        this(calibration, qubits, gates, null);
    }

    public record Qubit(
            int qubit, @Nullable Double t1, @Nullable Double t2, double readsOneForZero, double readsZeroForOne) {}

    public record Gate(String gate, List<Integer> qubits, double error, double length) {}

    /**
     * What the realistic model takes from a calibration besides.
     *
     * @param dt the sample time, in which delays are counted
     * @param layerErrorRatio the error of gates that run side by side, as a multiple of their listed error
     */
    public record Realistic(
            double dt, @Nullable Double layerErrorRatio, List<Coupling> couplings, List<Readout> readouts) {}

    /** The static ZZ between two qubits, in hertz. */
    public record Coupling(int first, int second, double zz) {}

    /** How long a qubit takes to read. */
    public record Readout(int qubit, double length) {}
}
