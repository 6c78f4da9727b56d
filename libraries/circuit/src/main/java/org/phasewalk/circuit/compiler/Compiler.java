package org.phasewalk.circuit.compiler;

import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Device;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Compiles a circuit for a device: to its native gates and coupling map, on the qubits where the calibration promises
 * the least loss of signal, and never on a dead gate or qubit. A circuit with more qubits than the device has is fitted
 * by resetting those that it has finished with.
 *
 * <p>The result has the same parameters, the same order of bits and, without noise, the same outcome probabilities under
 * every binding. The same input always gives the same gates. Time is linear in the number of gates.
 */
@SuppressWarnings("JavaLangClash") // java.lang.Compiler is deprecated, and gone from Java 21.
public final class Compiler {
    private Compiler() {}

    /**
     * Compiles a logical circuit, whose qubit numbers say nothing about where on the device they go.
     *
     * @throws CompileException if the device has too few working qubits
     */
    public static ParametrisedCircuit compile(ParametrisedCircuit logical, Calibration calibration) {
        return compile(logical, calibration, DeviceTopology.of(calibration, true));
    }

    /**
     * As {@link #compile}, but blind to ZZ and to the time that qubits wait for gates. It places a circuit where a model of gate
     * errors alone promises most, which can take fewer shots or less time than the better placement does.
     */
    public static ParametrisedCircuit compileByGateErrors(ParametrisedCircuit logical, Calibration calibration) {
        return compile(logical, calibration, DeviceTopology.of(calibration, false));
    }

    /** Compiles for the part of the device that a topology has. */
    static ParametrisedCircuit compile(ParametrisedCircuit logical, Calibration calibration, DeviceTopology working) {
        Device device = calibration.device();

        int capacity = working.capacity();
        LoweredCircuit program = CircuitLowering.of(logical, true);
        if (needed(program, device) > capacity) {
            program = CircuitLowering.of(logical, false);
        }
        if (needed(program, device) > capacity) {
            throw tooFew(needed(program, device), device, capacity, device.canReset());
        }
        int wires = program.wires();
        QubitRoute route = new RoutingStrategy(program, working, device.canReset())
                .route()
                .orElseThrow(() -> tooFew(wires, device, capacity, false));
        return RouteAssembler.assemble(logical.parameters(), program, route, calibration);
    }

    /** The circuit that prepares one physical qubit in 0 or in 1 and measures it, to find its readout errors. */
    public static ParametrisedCircuit readout(int physicalQubit, boolean one, Calibration calibration) {
        Device device = calibration.device();
        if (physicalQubit < 0 || physicalQubit >= device.qubits() || calibration.isDead(physicalQubit)) {
            throw new CompileException(device.name() + " has no working qubit " + physicalQubit);
        }
        NativeGateWriter gates = new NativeGateWriter(calibration);
        gates.append(physicalQubit, one ? SingleQubitRun.NONE.then(QubitRotation.X) : SingleQubitRun.NONE);
        gates.readyToMeasure(physicalQubit);
        return new ParametrisedCircuit(List.of(), gates.operations(), List.of(physicalQubit), true);
    }

    private static int needed(LoweredCircuit program, Device device) {
        return device.canReset() ? program.width() : program.wires();
    }

    private static CompileException tooFew(int needed, Device device, int capacity, boolean canReset) {
        return new CompileException("the circuit needs " + needed + (needed == 1 ? " qubit" : " qubits")
                + (canReset ? " at once" : "") + ", but " + device.name() + " has "
                + (capacity == device.qubits()
                        ? String.valueOf(capacity)
                        : capacity + " of its " + device.qubits() + " working, readable and connected")
                + (canReset ? "" : " and cannot reset them"));
    }
}
