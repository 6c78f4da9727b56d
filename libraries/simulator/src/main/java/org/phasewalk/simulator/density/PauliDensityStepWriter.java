package org.phasewalk.simulator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.BoundAngles;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.program.EngineProgramBuilder;

/**
 * Writes the steps for a state of Pauli coefficients, in which each live wire is one digit of the index: I, X, Y or Z, or only I or
 * Z once the wire is classical.
 */
final class PauliDensityStepWriter {
    private final EngineProgramBuilder program = new EngineProgramBuilder();
    private final List<Integer> digits = new ArrayList<>();
    private final Set<Integer> classical = new HashSet<>();
    private final Kernels kernels;
    private int maxLength = 1;

    PauliDensityStepWriter(Kernels kernels) {
        this.kernels = kernels;
    }

    void apply(WireChannel channel, int wire) {
        int stride = stride(wire);
        int length = length();
        if (channel.isIdentity()) {
            return;
        }
        Function<BoundAngles, double[]> transfer = channel.compile(program::slot);
        if (isClassical(wire)) {
            program.add((state, angles) -> {
                double[] matrix = transfer.apply(angles);
                for (int at = 0; at < length; at = ((at | stride) + 1) & ~stride) {
                    state[at + stride] = matrix[3] * state[at] + matrix[15] * state[at + stride];
                }
            });
        } else {
            program.add((state, angles) -> PauliTransferMatrices.apply(transfer.apply(angles), state, length, stride));
        }
    }

    /** Adds a step that turns a wire about Z where a classical one is 1. */
    void turnWhereOne(int wire, int control, double angle) {
        int stride = stride(wire);
        int controlStride = stride(control);
        int both = 3 * stride | controlStride;
        int length = length();
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        program.add((state, angles) -> {
            for (int at = 0; at < length; at = ((at | both) + 1) & ~both) {
                PauliTransferMatrices.turnWhereOne(state, at, stride, controlStride, cos, sin);
            }
        });
    }

    boolean isClassical(int wire) {
        return classical.contains(wire);
    }

    /** Drops the coefficients that have X or Y on a wire. */
    void makeClassical(int wire) {
        int stride = stride(wire);
        classical.add(wire);
        int length = length();
        program.add((state, angles) -> {
            for (int at = stride; at < length; at++) {
                state[at] = state[(at & -stride) << 1 | (at & (2 * stride - 1))];
            }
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
        int bits = bits(wire);
        digits.remove(Integer.valueOf(wire));
        classical.remove(wire);
        int length = length();
        if (stride < length) {
            program.add((state, angles) -> {
                for (int at = stride; at < length; at++) {
                    state[at] = state[(at & -stride) << bits | (at & (stride - 1))];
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
        return length(digits.subList(0, digits.indexOf(wire)));
    }

    private int length() {
        return length(digits);
    }

    private int length(List<Integer> wires) {
        int bits = 0;
        for (int wire : wires) {
            bits += bits(wire);
        }
        return 1 << bits;
    }

    private int bits(int wire) {
        return isClassical(wire) ? 1 : 2;
    }
}
