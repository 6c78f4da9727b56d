package org.phasewalk.stochastic.request;

import java.util.Locale;

/** The model under which a {@code sim:} backend runs. docs/simulator.md describes both. */
public enum NoiseModel {
    /** The errors of gates and of the readout, as the calibration reports them. */
    BASIC,
    /** Those, with the errors that depend on time and the ones that no calibration reports. */
    REALISTIC;

    /** The name in requests and results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
