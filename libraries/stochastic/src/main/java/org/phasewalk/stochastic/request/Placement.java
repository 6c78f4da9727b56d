package org.phasewalk.stochastic.request;

import java.util.List;

/**
 * Where a request's circuits run.
 *
 * @param backends one, or the devices of a campaign that is spread over several
 */
public record Placement(List<Backend> backends, Tiles tiles) {
    public Placement {
        backends = List.copyOf(backends);
    }

    /** One copy of each circuit on one backend. */
    public static Placement on(Backend backend) {
        return new Placement(List.of(backend), Tiles.ONE);
    }

    public boolean hasSeveralDevices() {
        return backends.size() > 1;
    }
}
