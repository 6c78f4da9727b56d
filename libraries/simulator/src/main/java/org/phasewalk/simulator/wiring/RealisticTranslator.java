package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.schedule.internal.GateSchedule;
import org.phasewalk.circuit.schedule.internal.StaticCouplings;
import org.phasewalk.simulator.wiring.Instruction.Depolarise;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/**
 * Translates a circuit into instructions under the realistic noise model. It goes through the operations in the order of time,
 * and before each it writes what has happened to its qubits since their last one.
 */
public final class RealisticTranslator {
    /** The nodes and weights of Gauss–Hermite quadrature for a standard normal variable, without the negative nodes. */
    private static final double[][] TWO_NODES = {{1, 0.5}};

    private static final double[][] FOUR_NODES = {
        {Math.sqrt(3 - Math.sqrt(6)), (3 + Math.sqrt(6)) / 12}, {Math.sqrt(3 + Math.sqrt(6)), (3 - Math.sqrt(6)) / 12}
    };

    /** The circuit at one value of the qubits' slowly fluctuating frequencies, and the share of shots that have that value. */
    public record Member(double weight, Supplier<WiredCircuit> circuit) {}

    /** A qubit that may have left |0⟩, and the times up to which its relaxation and its detuning have been written. */
    private static final class Clock {
        private final double detuning;
        private double relaxed;
        private double turned;

        Clock(double detuning, double now) {
            this.detuning = detuning;
            relaxed = now;
            turned = now;
        }
    }

    /** The static ZZ of two qubits, and the time up to which it has been written. */
    private static final class Pair {
        private final double zz;
        private double written;

        Pair(double zz) {
            this.zz = zz;
        }
    }

    private record GateErrors(GateNoise random, double overRotation) {}

    private record Site(GateFigures gate, boolean sideBySide) {}

    private final GateSchedule schedule;
    private final HiddenFigures hidden;
    private final double deviations;
    private final StaticCouplings couplings;
    private final InstructionWriter writer = new InstructionWriter();
    private final Map<Integer, Clock> clocks = new HashMap<>();
    private final Map<List<Integer>, Pair> pairs = new HashMap<>();
    private final Map<Site, GateErrors> gateErrors = new HashMap<>();

    private RealisticTranslator(GateSchedule schedule, HiddenFigures hidden, double deviations) {
        this.schedule = schedule;
        this.hidden = hidden;
        this.deviations = deviations;
        couplings = new StaticCouplings(schedule.noise());
    }

    /**
     * The circuits whose mixture is the noisy one. Slow dephasing is a frequency that is constant within a shot, which no channel
     * can stand for, so the circuit is run at two values of it, or at four if it lasts about as long as T2*.
     */
    public static List<Member> of(ParametrisedCircuit circuit, HiddenFigures hidden) {
        GateSchedule schedule = new GateSchedule(circuit, hidden.drifted());
        double widest = circuit.qubits().stream()
                .mapToDouble(qubit -> Math.abs(hidden.fluctuation(qubit)))
                .max()
                .orElse(0);
        List<Member> members = new ArrayList<>();
        for (double[] node : widest * schedule.seconds((double) schedule.duration()) <= 1 ? TWO_NODES : FOUR_NODES) {
            for (double deviations : new double[] {node[0], -node[0]}) {
                members.add(
                        new Member(node[1], () -> new RealisticTranslator(schedule, hidden, deviations).translate()));
            }
        }
        return members;
    }

    private WiredCircuit translate() {
        OperationMoments moments = new OperationMoments(schedule);
        BitSet sideBySide = moments.sideBySide();
        for (int position : moments.inOrder()) {
            add(position, moments.of(position), sideBySide.get(position));
        }
        schedule.circuit().measured().forEach(qubit -> relax(qubit, (double) schedule.duration()));
        int[] measured = writer.wires(schedule.circuit().measured());
        List<Instruction> kept = PopulationCone.of(writer.instructions(), writer.wireCount(), measured);
        return InstructionScheduler.narrowest(new WiredCircuit(kept, writer.wireCount(), measured, true));
    }

    private void add(int position, double moment, boolean sideBySide) {
        Operation operation = schedule.circuit().operations().get(position);
        double start = (double) schedule.start(position);
        double end = (double) schedule.end(position);
        if (operation.gate() == Gate.RESET) {
            reset(operation.qubit(0), end);
        } else if (operation.gate() != Gate.RZ) {
            skipOwnZz(operation, start, end);
            for (int index = 0; index < operation.qubits().size(); index++) {
                int qubit = operation.qubit(index);
                // ZZ commutes with a CZ and with a control, so it can go on adding up through them. It then
                // acts after the gate's random error, which changes little.
                boolean commutes = operation.gate() == Gate.CZ || (operation.gate() == Gate.CX && index == 0);
                if (!commutes || !clocks.containsKey(qubit)) {
                    writeZz(qubit, moment);
                }
                relax(qubit, start);
                turn(qubit, (start + end) / 2).relaxed = end;
            }
        }
        int[] wires = writer.wires(operation.qubits());
        writer.translate(operation, wires);
        schedule.noise().gate(operation.gate(), operation.qubits()).ifPresent(gate -> {
            GateErrors errors = gateErrors.computeIfAbsent(
                    new Site(gate, sideBySide),
                    site -> new GateErrors(
                            new GateNoise(hidden.incoherent(gate, sideBySide), schedule.noise()),
                            hidden.overRotation(gate)));
            overRotate(operation.gate(), wires, errors.overRotation());
            errors.random().appendTo(writer.instructions(), wires);
        });
    }

    private void reset(int qubit, double end) {
        writeZz(qubit, end);
        writer.endWire(qubit);
        clocks.remove(qubit);
        turn(qubit, end);
        write(new Depolarise(wire(qubit), 2 * hidden.resetError(qubit)));
    }

    /** What a pair's ZZ does during the pair's own gate is part of that gate's calibration. */
    private void skipOwnZz(Operation operation, double start, double end) {
        for (StaticCouplings.Coupling coupling : couplings.of(operation.qubit(0))) {
            if (operation.qubits().contains(coupling.neighbour())) {
                writeZz(operation.qubit(0), coupling, start).written = end;
            }
        }
    }

    private void writeZz(int qubit, double until) {
        couplings.of(qubit).forEach(coupling -> writeZz(qubit, coupling, until));
    }

    /** Writes the phase that the pair's 11 has gathered, which is none while either qubit is still in |0⟩. */
    private Pair writeZz(int qubit, StaticCouplings.Coupling coupling, double until) {
        List<Integer> qubits = List.of(Math.min(qubit, coupling.neighbour()), Math.max(qubit, coupling.neighbour()));
        Pair pair = pairs.computeIfAbsent(qubits, first -> new Pair(hidden.zz(qubit, coupling)));
        if (until > pair.written && pair.zz != 0 && clocks.keySet().containsAll(qubits)) {
            write(new Phase(writer.wires(qubits), Angle.of(pair.zz * schedule.seconds(until - pair.written))));
        }
        pair.written = Math.max(pair.written, until);
        return pair;
    }

    private void relax(int qubit, double until) {
        Clock clock = clocks.get(qubit);
        if (clock != null && until > clock.relaxed) {
            GateFigures wait = new GateFigures(Gate.DELAY, List.of(qubit), 0, schedule.seconds(until - clock.relaxed));
            new GateNoise(wait, schedule.noise()).appendTo(writer.instructions(), wire(qubit));
        }
    }

    /** Writes the phase that a qubit's detuning has gathered, or starts its clock if it has been in |0⟩ so far. */
    private Clock turn(int qubit, double until) {
        Clock clock = clocks.computeIfAbsent(
                qubit, first -> new Clock(hidden.detuning(qubit) + deviations * hidden.fluctuation(qubit), until));
        if (until > clock.turned && clock.detuning != 0) {
            write(new Phase(wire(qubit), Angle.of(clock.detuning * schedule.seconds(until - clock.turned))));
        }
        clock.turned = until;
        return clock;
    }

    /** Turns a pulse further about X, a CZ about ZZ, and a cross-resonance gate about ZX. */
    private void overRotate(Gate gate, int[] wires, double angle) {
        if (angle == 0) {
            return;
        }
        if (gate == Gate.SX || gate == Gate.X) {
            write(new Rotation(wires, GateMatrices.aboutX(angle)));
        } else if (wires.length == 2) {
            int[] second = {wires[1]};
            List<Instruction> basis = gate == Gate.CZ ? List.of() : List.of(new Rotation(second, GateMatrices.H));
            basis.forEach(this::write);
            write(new Phase(new int[] {wires[0]}, Angle.of(angle)));
            write(new Phase(second, Angle.of(angle)));
            write(new Phase(wires, Angle.of(-2 * angle)));
            basis.forEach(this::write);
        }
    }

    private int[] wire(int qubit) {
        return writer.wires(List.of(qubit));
    }

    private void write(Instruction instruction) {
        writer.instructions().add(instruction);
    }
}
