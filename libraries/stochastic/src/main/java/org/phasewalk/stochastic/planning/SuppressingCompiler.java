package org.phasewalk.stochastic.planning;

import org.phasewalk.circuit.compiler.Compiler;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.suppression.internal.DynamicalDecoupling;
import org.phasewalk.circuit.suppression.internal.PauliTwirling;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.request.Safeguards;

/** Compiles a request's circuits for a device, with the suppression that its safeguards call for. */
record SuppressingCompiler(Safeguards safeguards, Calibration calibration) {
    /** The circuit on the device's qubits and gates, still without suppression. */
    ParametrisedCircuit route(ParametrisedCircuit logical) {
        return safeguards.timeAware()
                ? Compiler.compile(logical, calibration)
                : Compiler.compileByGateErrors(logical, calibration);
    }

    /**
     * Twirls first, since a twirl can add pulses and so changes when qubits wait.
     *
     * @param dimensions those of the process, whose frequency and shift the twirl's parameters follow
     */
    ParametrisedCircuit suppress(ParametrisedCircuit routed, int dimensions) {
        if (!safeguards.suppression().isEmpty()) {
            Limits.SUPPRESSED_GATES.check("suppression", routed.twoQubitGates());
        }
        ParametrisedCircuit twirled = safeguards.twirls() ? PauliTwirling.apply(routed, dimensions + 1) : routed;
        return safeguards.decouples() ? DynamicalDecoupling.apply(twirled, calibration) : twirled;
    }
}
