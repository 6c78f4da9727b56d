package org.phasewalk.stochastic.mitigation;

import java.util.AbstractList;
import java.util.List;
import org.phasewalk.stochastic.means.Influence;
import org.phasewalk.stochastic.means.Reading;

/** Influences in half the memory, for campaigns of a million circuits. Single precision is ample for a variance. */
final class PackedInfluences extends AbstractList<Influence> {
    private final Reading[] readings;
    private final float[] slopes;

    private PackedInfluences(List<Influence> influences) {
        readings = influences.stream().map(Influence::reading).toArray(Reading[]::new);
        slopes = new float[2 * readings.length];
        for (int index = 0; index < readings.length; index++) {
            slopes[2 * index] = (float) influences.get(index).onX();
            slopes[2 * index + 1] = (float) influences.get(index).onY();
        }
    }

    static List<Influence> of(List<Influence> influences) {
        return influences.isEmpty() ? List.of() : new PackedInfluences(influences);
    }

    @Override
    public Influence get(int index) {
        return new Influence(readings[index], slopes[2 * index], slopes[2 * index + 1]);
    }

    @Override
    public int size() {
        return readings.length;
    }
}
