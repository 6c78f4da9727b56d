package org.phasewalk.stochastic.goals;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.series.Integrand;

/** The characteristic function of the whole sum at one frequency. */
public final class NamedFrequency {
    private NamedFrequency() {}

    /**
     * The probe whose X and Y are φ's real and imaginary parts: its shift restores the origin that the circuit leaves
     * out.
     */
    public static Probe probe(List<Double> frequency, List<Double> origin) {
        double shift = 0;
        for (int axis = 0; axis < frequency.size(); axis++) {
            shift += angle(frequency.get(axis), origin.get(axis));
        }
        if (frequency.size() == origin.size()) {
            return new Probe(frequency, shift);
        }
        // The circuit also records a final state, which takes no part in the sum.
        List<Double> padded = new ArrayList<>(frequency);
        padded.add(0.0);
        return new Probe(padded, shift);
    }

    /** How far a part of the model's φ can be from the circuit's, which has a grid or is cut short. */
    public static double approximationError(StochasticProcess process) {
        return 2 * process.chain().approximation().probability();
    }

    /**
     * The angle frequency × position, reduced to about one turn. It includes the product's rounding error, and is the
     * same on every machine.
     */
    static double angle(double frequency, double position) {
        double product = frequency * position;
        return Math.abs(product) <= Math.PI
                ? product
                : StrictMath.atan2(StrictMath.sin(product), StrictMath.cos(product))
                        + Math.fma(frequency, position, -product);
    }

    /** cos(v·S) or sin(v·S), for a frequency that was not measured. */
    public static Integrand wave(int position, List<Double> frequency, boolean imaginary) {
        Formula angle = Formula.constant(imaginary ? -Math.PI / 2 : 0);
        for (int axis = 0; axis < frequency.size(); axis++) {
            angle = angle.apply(
                    MathOperator.ADD, Formula.variable(axis).apply(MathOperator.MULTIPLY, frequency.get(axis)));
        }
        return new Integrand(Goals.field(position), angle.apply(MathOperator.COS), -1, 1);
    }
}
