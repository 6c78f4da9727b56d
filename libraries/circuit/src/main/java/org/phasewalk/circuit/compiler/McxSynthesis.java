package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;

/**
 * Writes an X with k controls in gates on one and two qubits. With a spare qubit in |0⟩ it takes 6k − 6 CX: once two
 * controls are known to be 1, they can serve as workspace for the next two (Khattar and Gidney's conditionally clean
 * qubits). Without one it takes 2^(k+1) − 2 CX up to five controls, and a number that grows as k² beyond.
 */
final class McxSynthesis {
    /** The most qubits for which a Gray code over all their parities takes the fewest CX. */
    static final int MAX_QUBITS_FOR_PARITIES = 6;

    private final Consumer<Operation> out;

    McxSynthesis(Consumer<Operation> out) {
        this.out = out;
    }

    /** Flips the last of the qubits, using no other. */
    void flip(List<Integer> qubits) {
        int target = qubits.get(qubits.size() - 1);
        out.accept(Operation.of(Gate.H, target));
        phaseOnAllOnes(Math.PI, qubits);
        out.accept(Operation.of(Gate.H, target));
    }

    /**
     * Flips the last of the qubits and leaves relative phases on them all, in 2^(k−1) + 2 CX, or three for a Toffoli
     * gate. The other controls give the target a Z, which the first control turns into an X.
     */
    void flipUpToPhases(List<Integer> qubits) {
        int target = qubits.get(qubits.size() - 1);
        List<Integer> others = qubits.subList(1, qubits.size() - 1);
        if (others.size() == 1) {
            relativePhaseToffoli(qubits.get(0), qubits.get(1), target);
        } else {
            exchangeZAndX(qubits.get(0), target);
            phaseOnParitiesWith(target, others, Math.PI / (1 << others.size()));
            exchangeZAndX(qubits.get(0), target);
        }
    }

    private void exchangeZAndX(int control, int target) {
        out.accept(Operation.of(Gate.RY, Angle.of(Math.PI / 4), target));
        out.accept(Operation.of(Gate.CX, control, target));
        out.accept(Operation.of(Gate.RY, Angle.of(-Math.PI / 4), target));
    }

    /** Flips the last of four or more qubits, with a spare one that starts and ends in |0⟩. */
    void flip(List<Integer> qubits, int spare) {
        relativePhaseToffoli(qubits.get(0), qubits.get(1), spare);
        flipOnTheRest(qubits, spare);
        relativePhaseToffoli(qubits.get(0), qubits.get(1), spare);
    }

    /**
     * Flips the last qubit with the help of a borrowed qubit, which may be in any state and is restored. The second
     * pass cancels the flip that the borrowed qubit's own state caused.
     */
    private void flipBorrowing(List<Integer> qubits, int borrowed) {
        flip(qubits, borrowed);
        flipOnTheRest(qubits, borrowed);
    }

    /**
     * Flips the target if the flag and every control from the third on are 1. It uses the first two controls as
     * workspace, and so is right only where both are 1.
     */
    private void flipOnTheRest(List<Integer> qubits, int flag) {
        int target = qubits.get(qubits.size() - 1);
        List<Conjunction> ladder = new ArrayList<>();
        int all = conjoin(qubits.subList(2, qubits.size() - 1), qubits.get(0), qubits.get(1), ladder);
        for (Conjunction rung : ladder) {
            out.accept(Operation.of(Gate.X, rung.into()));
            relativePhaseToffoli(rung.left(), rung.right(), rung.into());
        }
        flip(List.of(flag, all, target));
        for (int position = ladder.size() - 1; position >= 0; position--) {
            Conjunction rung = ladder.get(position);
            relativePhaseToffoli(rung.left(), rung.right(), rung.into());
            out.accept(Operation.of(Gate.X, rung.into()));
        }
    }

    /** Overwrites a qubit that is 1 with the AND of two others. */
    private record Conjunction(int left, int right, int into) {}

    /**
     * Adds to the ladder the Toffoli gates that AND the controls, and returns the qubit that then holds the result.
     * {@code one} and {@code otherOne} are workspace qubits, which are assumed to be 1.
     */
    private static int conjoin(List<Integer> controls, int one, int otherOne, List<Conjunction> ladder) {
        if (controls.size() == 1) {
            return controls.get(0);
        }
        ladder.add(new Conjunction(controls.get(0), controls.get(1), one));
        if (controls.size() == 2) {
            return one;
        }
        int rest = conjoin(controls.subList(2, controls.size()), controls.get(0), controls.get(1), ladder);
        ladder.add(new Conjunction(rest, one, otherOne));
        return otherOne;
    }

    /** A Toffoli gate but for a sign, in three CX. It is its own inverse, so the sign cancels when it is undone. */
    private void relativePhaseToffoli(int left, int right, int target) {
        Angle eighth = Angle.of(Math.PI / 4);
        out.accept(Operation.of(Gate.RY, eighth, target));
        out.accept(Operation.of(Gate.CX, right, target));
        out.accept(Operation.of(Gate.RY, eighth, target));
        out.accept(Operation.of(Gate.CX, left, target));
        out.accept(Operation.of(Gate.RY, eighth.times(-1), target));
        out.accept(Operation.of(Gate.CX, right, target));
        out.accept(Operation.of(Gate.RY, eighth.times(-1), target));
    }

    private void phaseOnAllOnes(double phase, List<Integer> qubits) {
        List<Integer> left = new ArrayList<>(qubits);
        double angle = phase;
        while (left.size() > MAX_QUBITS_FOR_PARITIES) {
            // For bits a and b, 2ab = a + b − (a xor b). That removes one qubit from the product and halves the angle.
            angle /= 2;
            List<Integer> controls = left.subList(0, left.size() - 1);
            int removed = left.get(left.size() - 2);
            int last = left.get(left.size() - 1);
            out.accept(Operation.of(Gate.CP, Angle.of(angle), removed, last));
            flipBorrowing(controls, last);
            out.accept(Operation.of(Gate.CP, Angle.of(-angle), removed, last));
            flipBorrowing(controls, last);
            left.remove(left.size() - 2);
        }
        phaseOnParities(angle, left);
    }

    /** A product of m bits is the alternating sum of the parities of their subsets, divided by 2^(m−1). */
    private void phaseOnParities(double angle, List<Integer> qubits) {
        double share = angle / (1 << (qubits.size() - 1));
        for (int top = qubits.size() - 1; top >= 0; top--) {
            phaseOnParitiesWith(qubits.get(top), qubits.subList(0, top), share);
        }
    }

    /** Gives alternating phases to a qubit's parities with each subset of others. A Gray code takes one CX for each. */
    private void phaseOnParitiesWith(int qubit, List<Integer> others, double share) {
        int count = others.size();
        for (int step = 0; step < 1 << count; step++) {
            out.accept(Operation.of(Gate.P, Angle.of(step % 2 == 0 ? share : -share), qubit));
            if (count > 0) {
                int changed = Math.min(Integer.numberOfTrailingZeros(step + 1), count - 1);
                out.accept(Operation.of(Gate.CX, others.get(count - 1 - changed), qubit));
            }
        }
    }
}
