package org.phasewalk.stochastic.means;

import java.util.List;

/** The number E[exp(i(frequency·(S − origin) + shift))], whose real and imaginary parts are called X and Y. */
public record Probe(List<Double> frequency, double shift) {
    public Probe {
        // Adding zero turns -0.0 into 0.0, which is what a stored probe reads back as.
        frequency = List.copyOf(frequency.stream().map(part -> part + 0.0).toList());
        shift += 0.0;
    }

    /** The exponent's angle when the sum, less its origin, is at this point. */
    public double angleAt(double[] point) {
        double angle = shift;
        for (int axis = 0; axis < point.length; axis++) {
            angle += frequency.get(axis) * point[axis];
        }
        return angle;
    }

    /** The probe whose value is this one's complex conjugate. */
    public Probe mirrored() {
        return new Probe(frequency.stream().map(part -> -part).toList(), -shift);
    }
}
