package org.phasewalk.stochastic.means;

/** How much a probe's estimated X and Y move for each unit of error in a reading. */
public record Influence(Reading reading, double onX, double onY) {
    public Influence times(double factor) {
        return new Influence(reading, onX * factor, onY * factor);
    }
}
