package org.phasewalk.simulator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Depolarise;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Relax;
import org.phasewalk.simulator.wiring.Instruction.Rotation;
import org.phasewalk.simulator.wiring.WiredCircuit;

/**
 * The exact engine for noisy circuits. The density matrix of k live wires is 4^k real Pauli coefficients. All constant
 * gates and noise that follow one another on a pair of wires are multiplied into one 16×16 matrix beforehand, so a
 * binding costs about 16·4^k multiplications for each such run.
 */
public final class PauliDensityEngine {
    private static final Angle HALF_TURN = Angle.of(Math.PI);
    private static final double SECONDS_PER_COEFFICIENT = 1.5e-9;

    /** Two wires, and what has been done to them since the last step was written. */
    private static final class Pair {
        private final int first;
        private final int second;
        private final List<PairTransferCache.Factor> run = new ArrayList<>();

        Pair(int first, int second) {
            this.first = first;
            this.second = second;
        }

        void add(double[] transfer, int stride) {
            if (!Arrays.equals(transfer, PauliTransferMatrices.IDENTITY)) {
                run.add(new PairTransferCache.OnWire(transfer, stride));
            }
        }

        boolean has(int wire) {
            return wire == first || wire == second;
        }
    }

    private final PauliDensityStepWriter writer;
    /** For each wire, the one-wire channels that come after every step written and after the open pair. */
    private final Map<Integer, WireChannel> pending = new HashMap<>();

    private final PairTransferCache products = new PairTransferCache();

    private @Nullable Pair open;

    private PauliDensityEngine(Kernels kernels) {
        writer = new PauliDensityStepWriter(kernels);
    }

    public static EngineCost cost(WiredCircuit circuit) {
        ClassicalTails tails = new ClassicalTails(circuit);
        double coefficients = 0;
        int classical = 0;
        int mostBits = 2 * circuit.measured().length;
        List<Instruction> instructions = circuit.instructions();
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            int wires = instruction.wires().length;
            int bits = 2 * circuit.live(position) - classical;
            mostBits = Math.max(mostBits, bits);
            if (wires > 1 && !(instruction instanceof Depolarise)) {
                coefficients += Math.scalb(1.0, bits + 2 * (wires - 2));
            }
            for (int wire : instruction.wires()) {
                classical += tails.turnsClassicalAfter(wire, position) ? 1 : 0;
                classical -= circuit.last(wire) == position && tails.isClassicalAt(wire, position) ? 1 : 0;
            }
        }
        return new EngineCost(
                circuit.width(), Math.scalb((double) Double.BYTES, mostBits), coefficients * SECONDS_PER_COEFFICIENT);
    }

    /** Compiles a circuit that {@linkplain WiredCircuit#isNoisy() is noisy}, whose rotations are on one wire each. */
    public static EngineProgram compile(WiredCircuit circuit, Kernels kernels) {
        PauliDensityEngine engine = new PauliDensityEngine(kernels);
        ClassicalTails tails = new ClassicalTails(circuit);
        List<Instruction> instructions = circuit.instructions();
        for (int position = 0; position < instructions.size(); position++) {
            engine.add(instructions.get(position));
            for (int wire : instructions.get(position).wires()) {
                if (circuit.last(wire) == position) {
                    engine.closePairOn(wire);
                    engine.writer.trace(wire);
                    engine.pending.remove(wire);
                } else if (tails.turnsClassicalAfter(wire, position)) {
                    engine.writePending(wire);
                    engine.writer.makeClassical(wire);
                }
            }
        }
        engine.closePair();
        for (int wire : circuit.measured()) {
            engine.writePending(wire);
        }
        return engine.writer.measure(circuit.measured());
    }

    private void add(Instruction instruction) {
        int[] wires = instruction.wires();
        if (instruction instanceof Rotation rotation) {
            then(PauliTransferMatrices.unitary(rotation.matrices()), wires[0]);
        } else if (instruction instanceof Phase phase && ClassicalTails.isZz(phase)) {
            zz(wires[0], wires[1], phase.angle().constant());
        } else if (instruction instanceof Phase phase) {
            phase(wires, phase.angle());
        } else if (instruction instanceof Flip) {
            flip(wires);
        } else if (instruction instanceof Relax relax) {
            then(PauliTransferMatrices.relaxation(relax.population(), relax.coherence()), wires[0]);
        } else if (instruction instanceof Depolarise noise && wires.length == 1) {
            double kept = 1 - noise.lambda();
            then(PauliTransferMatrices.diagonal(kept, kept, kept), wires[0]);
        } else if (instruction instanceof Depolarise noise) {
            pair(wires[0], wires[1]).add(new PairTransferCache.Depolarising(noise.lambda()));
        }
    }

    private void flip(int... wires) {
        int target = wires[wires.length - 1];
        if (wires.length == 1) {
            then(PauliTransferMatrices.X, target);
        } else {
            then(PauliTransferMatrices.H, target);
            phase(wires, HALF_TURN);
            then(PauliTransferMatrices.H, target);
        }
    }

    private void phase(int[] wires, Angle angle) {
        int last = wires[wires.length - 1];
        if (wires.length == 1 && angle.isConstant()) {
            then(PauliTransferMatrices.phase(Math.cos(angle.constant()), Math.sin(angle.constant())), last);
        } else if (wires.length == 1) {
            pendingOn(last).thenPhase(angle);
        } else if (wires.length == 2 && angle.equals(HALF_TURN)) {
            pair(wires[0], last).add(new PairTransferCache.Cz());
        } else {
            // No device has such a gate. For bits a and b, a·b = (a + b − a⊕b)/2, which leaves gates on one wire fewer.
            int other = wires[wires.length - 2];
            int[] withOther = Arrays.copyOf(wires, wires.length - 1);
            int[] withLast = withOther.clone();
            withLast[withLast.length - 1] = last;
            phase(withOther, angle.times(0.5));
            phase(withLast, angle.times(0.5));
            flip(other, last);
            phase(withLast, angle.times(-0.5));
            flip(other, last);
        }
    }

    private void zz(int first, int second, double angle) {
        if (!writer.isClassical(first) && !writer.isClassical(second)) {
            pair(first, second).add(new PairTransferCache.ControlledPhase(angle));
        } else if (!writer.isClassical(first) || !writer.isClassical(second)) {
            writePending(first);
            writePending(second);
            int control = writer.isClassical(first) ? first : second;
            writer.turnWhereOne(first + second - control, control, angle);
        }
    }

    private void then(double[] transfer, int wire) {
        pendingOn(wire).then(transfer);
    }

    private WireChannel pendingOn(int wire) {
        return pending.computeIfAbsent(wire, first -> new WireChannel());
    }

    private WireChannel takePending(int wire) {
        return Objects.requireNonNullElseGet(pending.remove(wire), WireChannel::new);
    }

    private void writePending(int wire) {
        closePairOn(wire);
        writer.apply(takePending(wire), wire);
    }

    /**
     * Makes these two wires, in either order, the open pair, moves their pending one-wire channels into its run, and
     * returns the run.
     */
    private List<PairTransferCache.Factor> pair(int first, int second) {
        for (int wire : new int[] {first, second}) {
            if (!pendingOn(wire).isConstant()) {
                writePending(wire);
            }
        }
        Pair pair = open;
        if (pair == null || !pair.has(first) || !pair.has(second)) {
            closePair();
            pair = new Pair(first, second);
            open = pair;
        }
        pair.add(takePending(pair.first).constant(), 4);
        pair.add(takePending(pair.second).constant(), 1);
        return pair.run;
    }

    private void closePairOn(int wire) {
        if (open != null && open.has(wire)) {
            closePair();
        }
    }

    private void closePair() {
        if (open != null) {
            writer.applyPair(products.of(open.run), open.first, open.second);
            open = null;
        }
    }
}
