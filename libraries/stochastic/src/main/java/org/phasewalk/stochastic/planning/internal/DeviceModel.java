package org.phasewalk.stochastic.planning.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** A noise model to forecast with. This library has no simulator, so its caller supplies one. */
public interface DeviceModel {
    /** {@code basic} or {@code realistic}. */
    String name();

    /** How many different devices the model can stand for: one, unless it has hidden figures. */
    int draws();

    /** Roughly how long one binding takes to simulate; infinite if its chances cannot be computed exactly. */
    double seconds(ParametrisedCircuit circuit);

    /** The chance of reading 1 for each binding, on the device of a draw, counted from 0. */
    ToDoubleFunction<List<Double>> noisy(ParametrisedCircuit circuit, int draw);

    /** The same chance without noise. */
    ToDoubleFunction<List<Double>> noiseless(ParametrisedCircuit circuit);
}
