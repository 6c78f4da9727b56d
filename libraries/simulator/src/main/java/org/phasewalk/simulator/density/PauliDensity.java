package org.phasewalk.simulator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.Cost;
import org.phasewalk.simulator.program.Program;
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
public final class PauliDensity {
    private static final Angle HALF_TURN = Angle.of(Math.PI);
    private static final double SECONDS_PER_COEFFICIENT = 1.5e-9;

    /** Two wires, and what has been done to them since the last step was written. */
    private static final class Pair {
        private final int first;
        private final int second;
        private final List<PairProducts.Factor> run = new ArrayList<>();

        Pair(int first, int second) {
            this.first = first;
            this.second = second;
        }

        void add(double[] transfer, int stride) {
            if (!Arrays.equals(transfer, Transfers.IDENTITY)) {
                run.add(new PairProducts.OnWire(transfer, stride));
            }
        }

        boolean has(int wire) {
            return wire == first || wire == second;
        }
    }

    private final PauliRegister register;
    /** For each wire, the one-wire channels that come after every step written and after the open pair. */
    private final double[][] pending;

    private final PairProducts products = new PairProducts();

    private @Nullable Pair open;

    private PauliDensity(int wires, Kernels kernels) {
        register = new PauliRegister(kernels);
        pending = new double[wires][];
        Arrays.fill(pending, Transfers.IDENTITY);
    }

    public static Cost cost(WiredCircuit circuit) {
        double coefficients = 0;
        List<Instruction> instructions = circuit.instructions();
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            int wires = instruction.wires().length;
            if (wires > 1 && !(instruction instanceof Depolarise)) {
                coefficients += Math.scalb(1.0, 2 * circuit.live(position) + 2 * (wires - 2));
            }
        }
        return new Cost(
                circuit.width(),
                Math.scalb((double) Double.BYTES, 2 * circuit.width()),
                coefficients * SECONDS_PER_COEFFICIENT);
    }

    /** Takes a circuit that {@linkplain WiredCircuit#isNoisy() is noisy}, whose rotations are on one wire each. */
    public static Program compile(WiredCircuit circuit, Kernels kernels) {
        PauliDensity engine = new PauliDensity(circuit.wires(), kernels);
        List<Instruction> instructions = circuit.instructions();
        for (int position = 0; position < instructions.size(); position++) {
            engine.add(instructions.get(position));
            for (int wire : instructions.get(position).wires()) {
                if (circuit.last(wire) == position) {
                    engine.closePairOn(wire);
                    engine.register.trace(wire);
                }
            }
        }
        engine.closePair();
        for (int wire : circuit.measured()) {
            engine.register.apply(engine.takePending(wire), wire);
        }
        return engine.register.measure(circuit.measured());
    }

    private void add(Instruction instruction) {
        int[] wires = instruction.wires();
        if (instruction instanceof Rotation rotation) {
            then(Transfers.unitary(rotation.matrices()), wires[0]);
        } else if (instruction instanceof Phase phase) {
            phase(wires, phase.angle());
        } else if (instruction instanceof Flip) {
            flip(wires);
        } else if (instruction instanceof Relax relax) {
            then(Transfers.relaxation(relax.population(), relax.coherence()), wires[0]);
        } else if (instruction instanceof Depolarise noise && wires.length == 1) {
            double kept = 1 - noise.lambda();
            then(Transfers.diagonal(kept, kept, kept), wires[0]);
        } else if (instruction instanceof Depolarise noise) {
            pair(wires[0], wires[1]).add(new PairProducts.Depolarising(noise.lambda()));
        }
    }

    private void flip(int... wires) {
        int target = wires[wires.length - 1];
        if (wires.length == 1) {
            then(Transfers.X, target);
        } else {
            then(Transfers.H, target);
            phase(wires, HALF_TURN);
            then(Transfers.H, target);
        }
    }

    private void phase(int[] wires, Angle angle) {
        int last = wires[wires.length - 1];
        if (wires.length == 1 && angle.isConstant()) {
            then(Transfers.phase(Math.cos(angle.constant()), Math.sin(angle.constant())), last);
        } else if (wires.length == 1) {
            closePairOn(last);
            register.turn(takePending(last), angle, last);
        } else if (wires.length == 2 && angle.equals(HALF_TURN)) {
            pair(wires[0], last).add(new PairProducts.Cz());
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

    private void then(double[] transfer, int wire) {
        pending[wire] = Transfers.product(transfer, pending[wire]);
    }

    private double[] takePending(int wire) {
        double[] transfer = pending[wire];
        pending[wire] = Transfers.IDENTITY;
        return transfer;
    }

    /** The open pair's run, once it is on these wires, in either order, and holds all that is pending on them. */
    private List<PairProducts.Factor> pair(int first, int second) {
        Pair pair = open;
        if (pair == null || !pair.has(first) || !pair.has(second)) {
            closePair();
            pair = new Pair(first, second);
            open = pair;
        }
        pair.add(takePending(pair.first), 4);
        pair.add(takePending(pair.second), 1);
        return pair.run;
    }

    private void closePairOn(int wire) {
        if (open != null && open.has(wire)) {
            closePair();
        }
    }

    private void closePair() {
        if (open != null) {
            register.applyPair(products.of(open.run), open.first, open.second);
            open = null;
        }
    }
}
