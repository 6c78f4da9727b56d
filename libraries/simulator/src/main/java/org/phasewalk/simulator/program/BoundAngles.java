package org.phasewalk.simulator.program;

import java.util.Arrays;
import java.util.List;
import org.phasewalk.circuit.gate.Angle;

/** The cosines and sines of a circuit's distinct angles under one binding, each worked out when first needed. */
public final class BoundAngles {
    private final List<Angle> angles;
    private final List<Double> values;
    private final double[] cosines;
    private final double[] sines;

    public BoundAngles(List<Angle> angles, List<Double> values) {
        this.angles = angles;
        this.values = values;
        cosines = new double[angles.size()];
        Arrays.fill(cosines, Double.NaN);
        sines = cosines.clone();
    }

    // Threads may race here, since they all write the same number.
    public double cos(int slot) {
        if (Double.isNaN(cosines[slot])) {
            cosines[slot] = Math.cos(angles.get(slot).at(values));
        }
        return cosines[slot];
    }

    public double sin(int slot) {
        if (Double.isNaN(sines[slot])) {
            sines[slot] = Math.sin(angles.get(slot).at(values));
        }
        return sines[slot];
    }
}
