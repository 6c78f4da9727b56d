package org.phasewalk.simulator.wiring;

import org.phasewalk.circuit.gate.Angle;

/** One thing done to wires. Only a {@link Phase} can depend on the circuit's parameters. */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared; a long circuit has millions.
public sealed interface Instruction {
    int[] wires();

    /** Whether the instruction commutes with Z on the wire at this position, and so with others that do. */
    boolean isDiagonalOn(int position);

    default int target() {
        return wires()[wires().length - 1];
    }

    /**
     * A unitary on the last wire, chosen by the values of the others.
     *
     * @param matrices one of {@link GateMatrices} for each value of the other wires, the first of them being its lowest bit
     */
    record Rotation(int[] wires, double[] matrices) implements Instruction {
        @Override
        public boolean isDiagonalOn(int position) {
            return position < wires.length - 1;
        }
    }

    /** X on the last wire where all the others are 1. */
    record Flip(int[] wires) implements Instruction {
        @Override
        public boolean isDiagonalOn(int position) {
            return position < wires.length - 1;
        }
    }

    /** A factor e^{iθ} where all the wires are 1. */
    record Phase(int[] wires, Angle angle) implements Instruction {
        @Override
        public boolean isDiagonalOn(int position) {
            return true;
        }
    }

    /** ρ → (1 − λ)ρ + λI/d on one wire or two. */
    record Depolarise(int[] wires, double lambda) implements Instruction {
        @Override
        public boolean isDiagonalOn(int position) {
            return false;
        }
    }

    /** On one wire, ρ₁₁ → population·ρ₁₁ and ρ₀₁ → coherence·ρ₀₁. */
    record Relax(int[] wires, double population, double coherence) implements Instruction {
        @Override
        public boolean isDiagonalOn(int position) {
            return false;
        }
    }
}
