package org.phasewalk.stochastic.means;

import java.util.List;

/**
 * The estimate of a probe, with the sources of its error.
 *
 * @param named whether the request named the frequency
 * @param own the noise of this probe's circuits
 * @param shared the readings of mitigation circuits, whose errors other probes have too
 */
public record PairedMean(Probe probe, boolean named, double x, double y, Spread own, List<Influence> shared) {
    public Channel channel() {
        return new Channel(probe, named, own.worstX(), own.worstY());
    }
}
