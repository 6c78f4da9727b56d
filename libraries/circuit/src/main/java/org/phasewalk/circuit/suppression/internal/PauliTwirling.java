package org.phasewalk.circuit.suppression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.OperationPool;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Puts random Paulis around every two-qubit gate of a compiled circuit, which turns its coherent errors into random ones. All
 * twirls are bindings of the one circuit that this returns, and without noise each computes what the original does.
 *
 * <p>Each qubit carries a Pauli frame, which is followed through the Clifford gates. A Z is a virtual rotation, and an X is a Z
 * moved through an SX pulse, so most frames change at no cost. Only where a qubit has no pulse to use are two added.
 */
public final class PauliTwirling {
    private static final double QUARTER = Math.PI / 2;

    /** One qubit's state is its frame applied to the state that the original circuit has there. */
    private final class Wire {
        private final int qubit;
        private final List<Operation> held = new ArrayList<>();
        private final Set<Integer> partners = new TreeSet<>();
        private int x;
        private int z;

        /** The rotation about Z that is still to be written, and the form of the half turn that goes with it. */
        private Angle phase = Angle.ZERO;

        private int halfTurn;
        private boolean inZero = true;

        Wire(int qubit) {
            this.qubit = qubit;
        }

        /** Writes the one-qubit gates that were held back, so that they leave the qubit in this frame. */
        void writeHeld(TwirlDesign.Pauli wanted) {
            List<Operation> cliffords = new ArrayList<>();
            for (Operation operation : held) {
                if (operation.gate() == Gate.RZ && !isQuarterTurns(operation.angle())) {
                    // An X in the frame would reverse this rotation, and no affine angle could undo that.
                    writeCliffords(cliffords, 0);
                    cliffords.clear();
                    phase = phase.plus(withTwirlParameters(operation.angle()));
                } else {
                    cliffords.add(operation);
                }
            }
            writeCliffords(cliffords, wanted.x());
            applyZ(z ^ wanted.z());
            held.clear();
        }

        private void writeCliffords(List<Operation> cliffords, int wantedX) {
            Operation sx = Operation.of(Gate.SX, qubit);
            if (x != wantedX && !cliffords.contains(sx)) {
                int flip = cliffords.indexOf(Operation.of(Gate.X, qubit));
                Operation turn = Operation.of(Gate.RZ, Angle.of(Math.PI), qubit);
                if (flip >= 0) {
                    cliffords.set(flip, sx);
                    cliffords.add(flip, sx);
                } else {
                    cliffords.addAll(List.of(sx, turn, sx, turn));
                }
            }
            int last = cliffords.lastIndexOf(sx);
            for (int index = 0; index < cliffords.size(); index++) {
                if (index == last) {
                    applyZ(x ^ z ^ wantedX);
                }
                writeClifford(cliffords.get(index));
            }
        }

        private void writeClifford(Operation operation) {
            if (operation.gate() == Gate.RZ) {
                phase = phase.plus(operation.angle());
                z ^= Math.round(operation.angle().constant() / QUARTER) % 2 == 0 ? 0 : x;
            } else {
                writePhase();
                write(operation);
                x ^= operation.gate() == Gate.SX ? z : 0;
            }
        }

        private void applyZ(int form) {
            z ^= form;
            halfTurn ^= form;
        }

        void writePhase() {
            List<Double> slopes = new ArrayList<>(Collections.nCopies(firstParameter, 0.0));
            IntStream.range(0, TwirlDesign.PARAMETERS).forEach(bit -> slopes.add((double) (halfTurn >> bit & 1)));
            Angle whole = phase.plus(new Angle(0, slopes));
            Angle angle = new Angle(Math.IEEEremainder(whole.constant(), 2 * Math.PI), whole.slopes());
            if (!inZero && !angle.equals(Angle.ZERO)) {
                write(Operation.of(Gate.RZ, angle, qubit));
            }
            phase = Angle.ZERO;
            halfTurn = 0;
            inZero = false;
        }

        void reset() {
            held.clear();
            x = 0;
            z = 0;
            phase = Angle.ZERO;
            halfTurn = 0;
            inZero = true;
        }

        List<Integer> neighbourForms(Wire except) {
            return partners.stream()
                    .filter(other -> other != except.qubit)
                    .map(other -> wire(other).x)
                    .toList();
        }
    }

    private final int firstParameter;
    private final TwirlDesign design = new TwirlDesign();
    private final Map<Integer, Wire> wires = new HashMap<>();
    private final List<Operation> operations = new ArrayList<>();
    private final OperationPool pool = new OperationPool();

    private PauliTwirling(int firstParameter) {
        this.firstParameter = firstParameter;
    }

    /**
     * Twirls a circuit of native gates that has no delays.
     *
     * @param firstParameter where the {@link TwirlDesign#PARAMETERS} new parameters go among the circuit's own
     */
    public static ParametrisedCircuit apply(ParametrisedCircuit compiled, int firstParameter) {
        PauliTwirling twirling = new PauliTwirling(firstParameter);
        compiled.operations().forEach(twirling::add);
        compiled.measured().forEach(qubit -> twirling.wire(qubit).writeHeld(TwirlDesign.Pauli.IDENTITY));
        List<String> parameters = new ArrayList<>(compiled.parameters());
        parameters.addAll(
                firstParameter,
                IntStream.range(0, TwirlDesign.PARAMETERS)
                        .mapToObj(bit -> "t" + bit)
                        .toList());
        return new ParametrisedCircuit(parameters, twirling.operations, compiled.measured(), compiled.physical());
    }

    private Wire wire(int qubit) {
        return wires.computeIfAbsent(qubit, Wire::new);
    }

    private void add(Operation operation) {
        switch (operation.gate()) {
            case RZ, SX, X -> wire(operation.qubit(0)).held.add(operation);
            case CZ, CX, ECR -> twirl(operation, wire(operation.qubit(0)), wire(operation.qubit(1)));
            case RESET -> {
                wire(operation.qubit(0)).reset();
                write(operation);
            }
            default -> throw new IllegalArgumentException(operation.gate().label() + " cannot be twirled");
        }
    }

    private void twirl(Operation gate, Wire first, Wire second) {
        List<TwirlDesign.Pauli> paulis = design.next(first.neighbourForms(second), second.neighbourForms(first));
        first.writeHeld(paulis.get(0));
        first.writePhase();
        second.writeHeld(paulis.get(1));
        second.writePhase();
        write(gate);
        first.partners.add(second.qubit);
        second.partners.add(first.qubit);
        if (gate.gate() == Gate.CZ) {
            first.z ^= second.x;
            second.z ^= first.x;
            return;
        }
        if (gate.gate() == Gate.ECR) {
            first.z ^= first.x;
            second.x ^= second.z;
        }
        second.x ^= first.x;
        first.z ^= second.z;
    }

    private void write(Operation operation) {
        operations.add(pool.share(operation));
    }

    private static boolean isQuarterTurns(Angle angle) {
        return angle.isConstant() && Math.abs(Math.IEEEremainder(angle.constant(), QUARTER)) < 1e-12;
    }

    /** The same angle, once the twirl parameters have moved the later ones up. */
    private Angle withTwirlParameters(Angle angle) {
        if (angle.slopes().size() <= firstParameter) {
            return angle;
        }
        List<Double> slopes = new ArrayList<>(angle.slopes());
        slopes.addAll(firstParameter, Collections.nCopies(TwirlDesign.PARAMETERS, 0.0));
        return new Angle(angle.constant(), slopes);
    }
}
