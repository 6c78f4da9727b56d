package org.phasewalk.stochastic.request;

import java.util.Locale;

/** A correction for a device's noise. */
public enum Mitigation {
    /** Inverts the readout errors that circuits run with the experiment measure. */
    READOUT,
    /** Inverts the readout errors that the calibration reports. */
    REPORTED_READOUT,
    /** Undoes what the device does to the same gates where the answer is known. */
    REFERENCE,
    /** Extrapolates to no two-qubit noise from a run with three times as much. */
    ZNE;

    /** The name in requests and results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
