package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.CompileException;
import org.phasewalk.circuit.compiler.Compiler;
import org.phasewalk.circuit.compiler.Folding;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.mitigation.Scheme;

/** The gate sequences of a plan, each at its fixed position, and how a purpose binds them. */
record SamplingCircuits(List<ParametrisedCircuit> all) {
    static final int EXPERIMENT = 0;
    static final int READOUT_ZERO = 1;
    static final int READOUT_ONE = 2;
    static final int FOLDED = 3;

    /** @param calibration null for the ideal backend, which runs the logical circuit */
    static SamplingCircuits of(ParametrisedCircuit logical, Scheme scheme, @Nullable Calibration calibration) {
        if (calibration == null) {
            return new SamplingCircuits(List.of(logical));
        }
        try {
            ParametrisedCircuit compiled = Compiler.compile(logical, calibration);
            int measured = compiled.measured().get(0);
            List<ParametrisedCircuit> all = new ArrayList<>(List.of(
                    compiled,
                    Compiler.readout(measured, false, calibration),
                    Compiler.readout(measured, true, calibration)));
            if (scheme.extrapolates()) {
                all.add(Folding.triple(compiled));
            }
            return new SamplingCircuits(List.copyOf(all));
        } catch (CompileException e) {
            throw new InvalidRequestException("backend", String.valueOf(e.getMessage()));
        }
    }

    ParametrisedCircuit experiment() {
        return all.get(EXPERIMENT);
    }

    PlannedCircuit bind(int id, Purpose purpose, long shots) {
        return switch (purpose.kind().gates()) {
            case EXPERIMENT -> bindExperiment(id, purpose, shots);
            case MEASURED_QUBIT ->
                new PlannedCircuit(id, purpose.shift() == 0 ? READOUT_ZERO : READOUT_ONE, List.of(), shots, purpose);
        };
    }

    private PlannedCircuit bindExperiment(int id, Purpose purpose, long shots) {
        List<Double> values = new ArrayList<>(purpose.frequency());
        while (values.size() < experiment().parameters().size() - 1) {
            values.add(0.0);
        }
        values.add(purpose.axis() == Purpose.Axis.X ? purpose.shift() : purpose.shift() - Math.PI / 2);
        return new PlannedCircuit(id, purpose.folded() ? FOLDED : EXPERIMENT, List.copyOf(values), shots, purpose);
    }
}
