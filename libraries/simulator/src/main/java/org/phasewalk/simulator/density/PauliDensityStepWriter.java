package org.phasewalk.simulator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.program.EngineProgramBuilder;

/** Writes the steps for a state of 4^k Pauli coefficients, in which each live wire is one base-4 digit of the index. */
final class PauliDensityStepWriter {
    private final EngineProgramBuilder program = new EngineProgramBuilder();
    private final List<Integer> digits = new ArrayList<>();
    private final Kernels kernels;
    private int maxLength = 1;

    PauliDensityStepWriter(Kernels kernels) {
        this.kernels = kernels;
    }

    void apply(double[] transfer, int wire) {
        int stride = stride(wire);
        int length = length();
        program.add((state, angles) -> PauliTransferMatrices.apply(transfer, state, length, stride));
    }

    /** Adds a step that applies a one-wire channel and then a phase gate. */
    void applyWithPhase(double[] before, Angle angle, int wire) {
        int stride = stride(wire);
        int length = length();
        int slot = program.slot(angle);
        program.add((state, angles) -> {
            double[] transfer = PauliTransferMatrices.product(
                    PauliTransferMatrices.phase(angles.cos(slot), angles.sin(slot)), before);
            PauliTransferMatrices.apply(transfer, state, length, stride);
        });
    }

    void applyPair(Supplier<double[]> transfer, int first, int second) {
        int firstStride = stride(first);
        int secondStride = stride(second);
        int length = length();
        Kernels chosen = kernels;
        program.add((state, angles) -> chosen.transfer(state, length, firstStride, secondStride, transfer.get()));
    }

    /** Tracing a wire out keeps the coefficients that have I on it. */
    void trace(int wire) {
        if (!digits.contains(wire)) {
            return;
        }
        int stride = stride(wire);
        digits.remove(Integer.valueOf(wire));
        int length = length();
        if (stride < length) {
            program.add((state, angles) -> {
                for (int at = stride; at < length; at++) {
                    state[at] = state[(at & -stride) << 2 | (at & (stride - 1))];
                }
            });
        }
    }

    EngineProgram measure(int[] wires) {
        int[] strides = Arrays.stream(wires).map(this::stride).toArray();
        return program.build(maxLength, state -> probabilities(state, strides));
    }

    /** The outcomes' probabilities: the Walsh-Hadamard transform of the coefficients that have only I and Z. */
    private static double[] probabilities(double[] state, int[] strides) {
        double[] outcomes = new double[1 << strides.length];
        for (int outcome = 0; outcome < outcomes.length; outcome++) {
            int at = 0;
            for (int bit = 0; bit < strides.length; bit++) {
                at += (outcome >> bit & 1) * 3 * strides[bit];
            }
            outcomes[outcome] = state[at];
        }
        for (int bit = 1; bit < outcomes.length; bit <<= 1) {
            for (int low = 0; low < outcomes.length; low = ((low | bit) + 1) & ~bit) {
                double identity = outcomes[low];
                double z = outcomes[low | bit];
                outcomes[low] = (identity + z) / 2;
                outcomes[low | bit] = (identity - z) / 2;
            }
        }
        return outcomes;
    }

    /** The stride of a wire's digit. A wire that is not yet live enters in |0⟩ = (I + Z)/2, as the highest digit. */
    private int stride(int wire) {
        if (!digits.contains(wire)) {
            int length = length();
            program.add((state, angles) -> {
                Arrays.fill(state, length, 3 * length, 0);
                System.arraycopy(state, 0, state, 3 * length, length);
            });
            digits.add(wire);
            maxLength = Math.max(maxLength, length());
        }
        return 1 << (2 * digits.indexOf(wire));
    }

    private int length() {
        return 1 << (2 * digits.size());
    }
}
