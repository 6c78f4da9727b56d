package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/**
 * Translates gates and their noise into instructions. A wire is a qubit from its start or a reset to its next reset, so
 * no engine meets a reset. Global phases are dropped, and so is whatever cannot reach a measurement.
 */
public final class WiredCircuitTranslator {
    private static final Angle HALF_TURN = Angle.of(Math.PI);
    private static final Angle QUARTER_TURN = Angle.of(Math.PI / 2);

    private final DeviceNoise noise;
    private final boolean noisy;
    private final Map<GateFigures, GateNoise> gateNoise = new HashMap<>();
    private final Map<Integer, Integer> wireOfQubit = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final MultiplexedRyFusion multiplexor = new MultiplexedRyFusion();
    private int wireCount;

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
        int[] measured = wiring.wires(circuit.measured());
        return InstructionScheduler.narrowest(
                new WiredCircuit(wiring.inLightCone(measured), wiring.wireCount, measured, wiring.noisy));
    }

    private void add(Operation operation) {
        if (operation.gate() == Gate.RESET) {
            wireOfQubit.remove(operation.qubit(0));
        }
        int[] wires = wires(operation.qubits());
        if (!noisy && multiplexes(operation, wires)) {
            return;
        }
        closeMultiplexor();
        translate(operation, wires);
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

    private void translate(Operation operation, int[] wires) {
        switch (operation.gate()) {
            case H -> instructions.add(new Rotation(wires, GateMatrices.H));
            case SX -> instructions.add(new Rotation(wires, GateMatrices.SX));
            case X, CX, MCX -> instructions.add(new Flip(wires));
            case RZ, P, CP -> instructions.add(new Phase(wires, operation.angle()));
            case CZ -> instructions.add(new Phase(wires, HALF_TURN));
            case RY -> {
                instructions.add(new Rotation(wires, GateMatrices.SX));
                instructions.add(new Phase(wires, operation.angle()));
                instructions.add(new Rotation(wires, GateMatrices.SX_INVERSE));
            }
            case ECR -> {
                int[] first = {wires[0]};
                instructions.add(new Phase(first, QUARTER_TURN));
                instructions.add(new Rotation(new int[] {wires[1]}, GateMatrices.SX));
                instructions.add(new Flip(wires));
                instructions.add(new Flip(first));
            }
            case RESET -> {
                // The qubit's new wire starts in |0⟩.
            }
        }
    }

    private int[] wires(List<Integer> qubits) {
        int[] wires = new int[qubits.size()];
        for (int position = 0; position < wires.length; position++) {
            Integer wire = wireOfQubit.get(qubits.get(position));
            if (wire == null) {
                wire = wireCount++;
                wireOfQubit.put(qubits.get(position), wire);
            }
            wires[position] = wire;
        }
        return wires;
    }

    /** The instructions in the past light cone of these wires. */
    private List<Instruction> inLightCone(int[] measured) {
        boolean[] matters = new boolean[wireCount];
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
