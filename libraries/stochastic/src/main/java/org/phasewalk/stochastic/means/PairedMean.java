package org.phasewalk.stochastic.means;

import java.util.List;

/**
 * The estimate of a probe, with the sources of its error.
 *
 * @param named whether the request named the frequency
 * @param own the noise of this probe's circuits
 * @param shared the readings of mitigation circuits, whose errors other probes have too
 * @param device what twirls and checks show of its error
 */
public record PairedMean(
        Probe probe, boolean named, double x, double y, Spread own, List<Influence> shared, DeviceError device) {
    /** An estimate of which nothing is known but its shot noise. */
    public PairedMean(Probe probe, boolean named, double x, double y, Spread own, List<Influence> shared) {
        this(probe, named, x, y, own, shared, DeviceError.NONE);
    }

    public PairedMean with(DeviceError other) {
        return new PairedMean(probe, named, x, y, own, shared, other);
    }

    public Channel channel() {
        return new Channel(probe, named, own.worstX(), own.worstY());
    }
}
