package org.phasewalk.circuit.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Estimates from a calibration, without simulating, how much of a measured mean survives the errors of
 * gates and readouts. {@link ScheduledSignal} adds what happens between the gates.
 */
public final class ExpectedSignal {
    /**
     * The shares of a signal that survive one gate.
     *
     * @param average with all of the gate's error taken as depolarising
     * @param depolarising of the part of its error that relaxation does not explain
     */
    private record Survival(double average, double depolarising) {}

    /** A product below this would soon underflow, and then stick at the least double instead of reaching zero. */
    static final double ERASED = 1e-300;

    private final DeviceNoise noise;
    private final Map<GateFigures, Survival> survivals = new HashMap<>();

    private ExpectedSignal(Calibration calibration) {
        noise = calibration.noise();
    }

    /**
     * The share of runs, from 0 to 1, that no error touches: the product of what survives each gate, times the contrast
     * of each readout. When it is small, the circuit no longer computes what it should.
     */
    public static double of(ParametrisedCircuit compiled, Calibration calibration) {
        ExpectedSignal expected = new ExpectedSignal(calibration);
        double signal = expected.contrast(compiled.measured());
        for (Operation operation : compiled.operations()) {
            signal *= expected.noise
                    .gate(operation.gate(), operation.qubits())
                    .map(gate -> expected.survival(gate).average())
                    .orElse(1.0);
            if (signal < ERASED) {
                return 0;
            }
        }
        return signal;
    }

    /**
     * The factor, from 0 to 1, by which noise shrinks the measured mean when every parameter is zero. Reference circuits
     * measure this gain, and correcting for it magnifies shot noise by its inverse. It leaves out the errors that only
     * bias the mean, such as those of drawing a step, and so can be far above {@link #of}.
     */
    public static double gain(ParametrisedCircuit compiled, Calibration calibration) {
        ExpectedSignal expected = new ExpectedSignal(calibration);
        PropagatedObservable observable = new PropagatedObservable(compiled.measured());
        double gain = expected.contrast(compiled.measured());
        for (int position = compiled.operations().size() - 1; position >= 0; position--) {
            Operation operation = compiled.operations().get(position);
            gain *= expected.noise
                    .gate(operation.gate(), operation.qubits())
                    .map(gate -> expected.survival(gate, observable))
                    .orElse(1.0);
            if (gain < ERASED) {
                return 0;
            }
            observable.moveBefore(operation);
        }
        return gain;
    }

    private double contrast(List<Integer> measured) {
        double contrast = 1;
        for (int qubit : measured) {
            double error = noise.qubit(qubit).map(QubitFigures::readoutError).orElse(0.0);
            contrast *= Math.max(0, 1 - 2 * error);
        }
        return contrast;
    }

    private double survival(GateFigures gate, PropagatedObservable observable) {
        if (!observable.isExactOn(gate.qubits())) {
            return survival(gate).average();
        }
        double relaxation = 1;
        boolean touched = false;
        for (int qubit : gate.qubits()) {
            BlochAxis axis = observable.axis(qubit);
            if (!axis.isNone()) {
                touched = true;
                relaxation *= RelaxationRates.of(noise, qubit).survival(axis, gate.length());
            }
        }
        return touched ? relaxation * survival(gate).depolarising() : 1;
    }

    private Survival survival(GateFigures figures) {
        return survivals.computeIfAbsent(figures, gate -> {
            // Relaxation does no harm to a qubit that is being reset.
            double relaxation = gate.gate() == Gate.RESET ? 0 : RelaxationRates.infidelity(noise, gate);
            double average = RelaxationRates.survival(
                    Math.max(gate.error(), relaxation), gate.qubits().size());
            return new Survival(
                    average,
                    average == 0
                            ? 0
                            : average
                                    / RelaxationRates.survival(
                                            relaxation, gate.qubits().size()));
        });
    }
}
