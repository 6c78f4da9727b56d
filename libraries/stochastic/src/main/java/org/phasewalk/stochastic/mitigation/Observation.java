package org.phasewalk.stochastic.mitigation;

import org.phasewalk.stochastic.means.Reading;

/**
 * A reading of a probe's X or Y, with the response of the device as it was when the reading was taken. Its mean is
 * offset + onX()·Re φ + onY()·Im φ.
 */
public record Observation(Reading reading, boolean ofY, Response response) {
    double onX() {
        return ofY ? response.imaginary() : response.real();
    }

    double onY() {
        return ofY ? response.real() : -response.imaginary();
    }

    /** The greatest variance of the reading once the gain is divided out. */
    double worstVariance() {
        return reading.worstVariance() / (response.gain() * response.gain());
    }

    /** How much the mean that a given φ would read moves with a source of the response. */
    double sensitivity(Response.Source source, double x, double y) {
        return source.onOffset()
                + (ofY
                        ? source.onImaginary() * x + source.onReal() * y
                        : source.onReal() * x - source.onImaginary() * y);
    }
}
