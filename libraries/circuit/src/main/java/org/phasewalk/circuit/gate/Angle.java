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
        int length = slopes.size();
        while (length > 0 && slopes.get(length - 1) == 0) {
            length--;
        }
        constant = normal(constant);
        Double[] kept = new Double[length];
        for (int position = 0; position < length; position++) {
            kept[position] = normal(slopes.get(position));
        }
        slopes = List.of(kept);
    }

    /** Adding zero turns -0.0 into 0.0, so that equal angles are equal records. */
    private static double normal(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("an angle must be finite");
        }
        return number + 0.0;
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
        List<Double> scaled = new ArrayList<>(slopes);
        scaled.replaceAll(slope -> slope * factor);
        return new Angle(constant * factor, scaled);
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
