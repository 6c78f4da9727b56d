package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.OperationPool;

/**
 * Writes one-qubit gates and CX on physical qubits as a device's native gates. A qubit's one-qubit gates are held back
 * until it next takes part in a two-qubit gate or is measured. They then merge into at most two pulses for each
 * {@link SingleQubitRun.Segment}, and those on a qubit that is never used again are not written at all.
 */
final class NativeGateWriter {
    private static final double QUARTER = Math.PI / 2;

    private final Calibration calibration;
    private final GateDirections directions;
    private final List<Operation> operations = new ArrayList<>();
    private final OperationPool pool = new OperationPool();
    private final SingleQubitRun[] pending;
    /** Whether a qubit has had a gate since it was last in |0⟩. Until it has, a phase does nothing to it. */
    private final boolean[] touched;

    NativeGateWriter(Calibration calibration) {
        this.calibration = calibration;
        directions = new GateDirections(calibration);
        pending = new SingleQubitRun[calibration.device().qubits()];
        Arrays.fill(pending, SingleQubitRun.NONE);
        touched = new boolean[pending.length];
    }

    List<Operation> operations() {
        return operations;
    }

    /** Whether the device runs a CX in this direction as it is, without Hadamard gates to reverse it. */
    boolean isNativeDirection(int control, int target) {
        return calibration.device().twoQubitGate() == Gate.CZ || directions.works(control, target);
    }

    void append(int qubit, SingleQubitRun run) {
        pending[qubit] = pending[qubit].then(run);
    }

    void reset(int qubit) {
        write(Gate.RESET, qubit);
        pending[qubit] = SingleQubitRun.NONE;
        touched[qubit] = false;
    }

    void readyToMeasure(int qubit) {
        writePulses(qubit);
    }

    void cx(int control, int target) {
        if (!isNativeDirection(control, target)) {
            rotate(QubitRotation.H, control, target);
            nativeCx(target, control);
            rotate(QubitRotation.H, control, target);
        } else {
            nativeCx(control, target);
        }
    }

    private void nativeCx(int from, int to) {
        switch (calibration.device().twoQubitGate()) {
            case CZ -> {
                rotate(QubitRotation.H, to);
                pending[from] = SingleQubitRun.NONE.then(writePulses(from));
                pending[to] = SingleQubitRun.NONE.then(writePulses(to));
                boolean forward = directions.works(from, to);
                write(Gate.CZ, forward ? from : to, forward ? to : from);
                rotate(QubitRotation.H, to);
            }
            case ECR -> {
                // CX is S† and SX†, then ECR, then X. ECR flips its first qubit, so a phase that is moved past it
                // changes sign.
                Angle phase = writePulses(from).plus(Angle.of(-QUARTER));
                rotate(QubitRotation.SX_INVERSE, to);
                writePhase(to, writePulses(to));
                write(Gate.ECR, from, to);
                pending[from] = SingleQubitRun.NONE.then(QubitRotation.X).then(phase);
            }
            default -> {
                pending[from] = SingleQubitRun.NONE.then(writePulses(from));
                writePhase(to, writePulses(to));
                write(Gate.CX, from, to);
            }
        }
    }

    private void rotate(QubitRotation rotation, int... qubits) {
        for (int qubit : qubits) {
            pending[qubit] = pending[qubit].then(rotation);
        }
    }

    /** Writes a qubit's pending gates up to the last pulse, and returns the phase that remains. */
    private Angle writePulses(int qubit) {
        Angle phase = Angle.ZERO;
        for (SingleQubitRun.Segment segment : pending[qubit].segments()) {
            if (!segment.rotation().isDiagonal()) {
                phase = writeRotation(qubit, phase, segment.rotation().euler());
            }
            phase = phase.plus(segment.phase());
        }
        pending[qubit] = SingleQubitRun.NONE;
        return phase;
    }

    private Angle writeRotation(int qubit, Angle phase, QubitRotation.Euler euler) {
        if (Math.PI - euler.tilt() < QubitRotation.ROUNDING && hasX(qubit)) {
            write(Gate.X, qubit);
            return phase.times(-1).plus(Angle.of(euler.after() - euler.before() + Math.PI));
        }
        if (Math.abs(euler.tilt() - QUARTER) < QubitRotation.ROUNDING) {
            writePhase(qubit, phase.plus(Angle.of(euler.before() - QUARTER)));
            write(Gate.SX, qubit);
            return Angle.of(euler.after() + QUARTER);
        }
        writePhase(qubit, phase.plus(Angle.of(euler.before())));
        write(Gate.SX, qubit);
        writePhase(qubit, Angle.of(euler.tilt() + Math.PI));
        write(Gate.SX, qubit);
        return Angle.of(euler.after() + Math.PI);
    }

    private boolean hasX(int qubit) {
        return calibration.device().gates().contains(Gate.X) && !calibration.isDead(Gate.X, List.of(qubit));
    }

    private void writePhase(int qubit, Angle phase) {
        Angle reduced = new Angle(QubitRotation.reduced(phase.constant()), phase.slopes());
        if (touched[qubit] && !reduced.equals(Angle.ZERO)) {
            operations.add(pool.share(Operation.of(Gate.RZ, reduced, qubit)));
        }
    }

    private void write(Gate gate, int... qubits) {
        operations.add(pool.share(Operation.of(gate, qubits)));
        for (int qubit : qubits) {
            touched[qubit] = true;
        }
    }
}
