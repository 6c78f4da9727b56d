package org.phasewalk.circuit.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An angle in radians that is affine in a circuit's parameters.
 *
 * @param slopes the factor of each parameter, by position; trailing zeros are dropped
 */
public record Angle(double constant, List<Double> slopes) {
    public static final Angle ZERO = of(0);

    public Angle {
        if (!Double.isFinite(constant) || !slopes.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("an angle must be finite");
        }
        int length = slopes.size();
        while (length > 0 && slopes.get(length - 1) == 0) {
            length--;
        }
        // Adding zero turns -0.0 into 0.0, so that equal angles are equal records.
        constant += 0.0;
        slopes = List.copyOf(
                slopes.subList(0, length).stream().map(slope -> slope + 0.0).toList());
    }

    public static Angle of(double constant) {
        return new Angle(constant, List.of());
    }

    /** The value of the parameter at a position. */
    public static Angle parameter(int position) {
        List<Double> slopes = new ArrayList<>(Collections.nCopies(position, 0.0));
        slopes.add(1.0);
        return new Angle(0, slopes);
    }

    public boolean isConstant() {
        return slopes.isEmpty();
    }

    public double slope(int position) {
        return position < slopes.size() ? slopes.get(position) : 0;
    }

    public Angle plus(Angle other) {
        List<Double> sum = new ArrayList<>();
        for (int position = 0; position < Math.max(slopes.size(), other.slopes.size()); position++) {
            sum.add(slope(position) + other.slope(position));
        }
        return new Angle(constant + other.constant, sum);
    }

    public Angle times(double factor) {
        return new Angle(
                constant * factor, slopes.stream().map(slope -> slope * factor).toList());
    }

    /** The angle when the parameters take these values. */
    public double at(List<Double> values) {
        double angle = constant;
        for (int position = 0; position < slopes.size(); position++) {
            angle += slopes.get(position) * values.get(position);
        }
        return angle;
    }
}
