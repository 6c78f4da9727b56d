package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;

/**
 * Translates gates and their noise into instructions. A wire is a qubit from its start or a reset to its next reset, so
 * no engine meets a reset. Global phases are dropped, and so is whatever cannot reach a measurement.
 */
public final class WiredCircuitTranslator {
    private final DeviceNoise noise;
    private final boolean noisy;
    private final Map<GateFigures, GateNoise> gateNoise = new HashMap<>();
    private final InstructionWriter writer = new InstructionWriter();
    private final List<Instruction> instructions = writer.instructions();
    private final MultiplexedRyFusion multiplexor = new MultiplexedRyFusion();

    private WiredCircuitTranslator(DeviceNoise noise) {
        this.noise = noise;
        this.noisy = !noise.gates().isEmpty();
    }

    public static WiredCircuit of(ParametrisedCircuit circuit, DeviceNoise noise) {
        WiredCircuitTranslator wiring = new WiredCircuitTranslator(noise);
        for (Operation operation : circuit.operations()) {
            wiring.add(operation);
        }
        wiring.closeMultiplexor();
        int[] measured = wiring.writer.wires(circuit.measured());
        return InstructionScheduler.narrowest(
                new WiredCircuit(wiring.inLightCone(measured), wiring.writer.wireCount(), measured, wiring.noisy));
    }

    private void add(Operation operation) {
        if (operation.gate() == Gate.RESET) {
            writer.endWire(operation.qubit(0));
        }
        int[] wires = writer.wires(operation.qubits());
        if (!noisy && multiplexes(operation, wires)) {
            return;
        }
        closeMultiplexor();
        writer.translate(operation, wires);
        if (noisy) {
            noise.gate(operation.gate(), operation.qubits())
                    .map(figures -> gateNoise.computeIfAbsent(figures, key -> new GateNoise(key, noise)))
                    .ifPresent(found -> found.appendTo(instructions, wires));
        }
    }

    private boolean multiplexes(Operation operation, int[] wires) {
        if (operation.gate() == Gate.RY && operation.angle().isConstant()) {
            if (!multiplexor.isOpenOn(wires[0])) {
                closeMultiplexor();
            }
            multiplexor.addRy(wires[0], operation.angle().constant());
            return true;
        }
        return operation.gate() == Gate.CX && multiplexor.isOpenOn(wires[1]) && multiplexor.addCx(wires[0]);
    }

    private void closeMultiplexor() {
        if (multiplexor.isOpen()) {
            instructions.add(multiplexor.close());
        }
    }

    /** The instructions in the past light cone of these wires. */
    private List<Instruction> inLightCone(int[] measured) {
        boolean[] matters = new boolean[writer.wireCount()];
        for (int wire : measured) {
            matters[wire] = true;
        }
        List<Instruction> kept = new ArrayList<>(instructions.size());
        for (int position = instructions.size() - 1; position >= 0; position--) {
            Instruction instruction = instructions.get(position);
            boolean reaches = false;
            for (int wire : instruction.wires()) {
                reaches |= matters[wire];
            }
            if (reaches) {
                kept.add(instruction);
                for (int wire : instruction.wires()) {
                    matters[wire] = true;
                }
            }
        }
        Collections.reverse(kept);
        return kept;
    }
}
