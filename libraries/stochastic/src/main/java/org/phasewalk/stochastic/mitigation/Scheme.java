package org.phasewalk.stochastic.mitigation;

import java.util.List;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Mitigation;

/**
 * What a list of mitigations comes to: one correction of each reading, and perhaps an extrapolation after it.
 *
 * @param labels the mitigations by name, as the request lists them
 */
public record Scheme(Correction correction, boolean extrapolates, List<String> labels) {
    public static final Scheme RAW = new Scheme(Correction.NONE, false, List.of());

    /** Where the gain and the offset of a reading come from. */
    public enum Correction {
        NONE,
        READOUT,
        REPORTED_READOUT,
        REFERENCE
    }

    /** Refuses a list that would correct the readout twice. */
    public static Scheme of(List<Mitigation> mitigation) {
        if (mitigation.contains(Mitigation.READOUT) && mitigation.contains(Mitigation.REPORTED_READOUT)) {
            throw new InvalidRequestException(
                    "mitigation", "readout and reported-readout correct the same error; choose one of them");
        }
        return new Scheme(
                correction(mitigation),
                mitigation.contains(Mitigation.ZNE),
                mitigation.stream().map(Mitigation::label).toList());
    }

    /** A readout correction before the reference is an affine map of every reading, which the reference would undo. */
    private static Correction correction(List<Mitigation> mitigation) {
        if (mitigation.contains(Mitigation.REFERENCE)) {
            return Correction.REFERENCE;
        }
        if (mitigation.contains(Mitigation.READOUT)) {
            return Correction.READOUT;
        }
        return mitigation.contains(Mitigation.REPORTED_READOUT) ? Correction.REPORTED_READOUT : Correction.NONE;
    }

    /** What the user should know of this scheme, on a noisy backend or on the ideal one. */
    public List<String> warnings(boolean noisy) {
        if (!noisy) {
            return labels.isEmpty()
                    ? List.of()
                    : List.of(
                            "mitigation: %s not applied; the ideal backend has no noise, and mitigation circuits are not run on it."
                                    .formatted(String.join(", ", labels)));
        }
        String bias = "Intervals cover the shot noise of the experiment and of its mitigation, and the series' error."
                + " They cannot cover the device's remaining bias.";
        return correction == Correction.REFERENCE && labels.stream().anyMatch(label -> label.endsWith("readout"))
                ? List.of(
                        bias,
                        "mitigation: reference already corrects the readout, so a readout mitigation adds nothing to it.")
                : List.of(bias);
    }

    /** The weight of the reading at the device's own noise, or at three times its two-qubit gates' noise. */
    public double weight(boolean folded) {
        if (folded) {
            return extrapolates ? -0.5 : 0;
        }
        return extrapolates ? 1.5 : 1;
    }
}
