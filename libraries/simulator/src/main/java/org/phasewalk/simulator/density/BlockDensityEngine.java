package org.phasewalk.simulator.density;

import java.util.Arrays;
import java.util.List;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;
import org.phasewalk.simulator.wiring.WiredCircuit;

/**
 * The exact engine for ideal circuits with few live wires. A wire turns classical once all that remains for it is to
 * control, to take phases, and to be flipped by classical wires: from then on its coherences cannot reach an outcome.
 * The density matrix of c classical and q coherent wires has 2^c blocks of 4^q entries, which is what makes a counter
 * register cheap.
 */
public final class BlockDensityEngine {
    private static final double SECONDS_PER_ENTRY = 1e-9;
    private static final int FROM_THE_START = -1;

    private final WiredCircuit circuit;
    private final List<Instruction> instructions;
    /** For each wire, the position of the last instruction that needs its coherence. */
    private final int[] coherentUntil;

    public BlockDensityEngine(WiredCircuit circuit) {
        this.circuit = circuit;
        instructions = circuit.instructions();
        coherentUntil = new int[circuit.wires()];
        Arrays.fill(coherentUntil, FROM_THE_START);
        for (int position = instructions.size() - 1; position >= 0; position--) {
            Instruction instruction = instructions.get(position);
            boolean mixes = instruction instanceof Rotation
                    || (instruction instanceof Flip && !hasClassicalControls(instruction, position));
            if (mixes && coherentUntil[instruction.target()] == FROM_THE_START) {
                coherentUntil[instruction.target()] = position;
            }
        }
    }

    public EngineCost cost() {
        int coherent = 0;
        int maxBits = circuit.live(instructions.size());
        double entries = 0;
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            boolean classicalDraw = isClassicalDraw(instruction, position);
            for (int wire : instruction.wires()) {
                coherent +=
                        !classicalDraw && circuit.first(wire) == position && coherentUntil[wire] >= position ? 1 : 0;
            }
            int bits = circuit.live(position) + coherent;
            maxBits = Math.max(maxBits, bits);
            entries += Math.scalb(2.0, instruction instanceof Rotation ? bits : bits - instruction.wires().length);
            coherent -= !classicalDraw && coherentUntil[instruction.target()] == position ? 1 : 0;
        }
        return new EngineCost(circuit.width(), Math.scalb(2.0 * Double.BYTES, maxBits), entries * SECONDS_PER_ENTRY);
    }

    /** Compiles the circuit, which must have no gate noise. */
    public EngineProgram compile(Kernels kernels) {
        BlockDensityStepWriter writer = new BlockDensityStepWriter(circuit.wires(), kernels);
        for (int position = 0; position < instructions.size(); position++) {
            add(instructions.get(position), position, writer);
        }
        for (int wire : circuit.measured()) {
            if (!writer.isLive(wire)) {
                writer.enter(wire, true);
            }
        }
        return writer.measure(circuit.measured());
    }

    private void add(Instruction instruction, int position, BlockDensityStepWriter writer) {
        int[] wires = instruction.wires();
        boolean classicalDraw = isClassicalDraw(instruction, position);
        for (int which = 0; which < (classicalDraw ? wires.length - 1 : wires.length); which++) {
            if (!writer.isLive(wires[which])) {
                writer.enter(wires[which], coherentUntil[wires[which]] < position);
            }
        }
        if (instruction instanceof Rotation rotation && classicalDraw) {
            writer.draw(wires, rotation.matrices());
        } else if (instruction instanceof Rotation rotation) {
            writer.rotate(wires, rotation.matrices());
        } else if (instruction instanceof Phase phase) {
            writer.phase(wires, phase.angle());
        } else {
            writer.flip(wires);
        }
        if (!classicalDraw && coherentUntil[instruction.target()] == position) {
            writer.dephase(instruction.target());
        }
        for (int wire : wires) {
            if (circuit.last(wire) == position) {
                writer.trace(wire);
            }
        }
    }

    /** Whether this is a fresh wire's only rotation, under classical controls, so that it is never coherent at all. */
    private boolean isClassicalDraw(Instruction instruction, int position) {
        return instruction instanceof Rotation
                && circuit.first(instruction.target()) == position
                && coherentUntil[instruction.target()] == position
                && hasClassicalControls(instruction, position);
    }

    private boolean hasClassicalControls(Instruction instruction, int position) {
        int[] wires = instruction.wires();
        for (int which = 0; which < wires.length - 1; which++) {
            if (coherentUntil[wires[which]] > position) {
                return false;
            }
        }
        return true;
    }
}
