package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * A process circuit whose index rotations are parameters. One binding of them is the process itself. Others make a
 * single path certain, so that the same gates have an answer that is known.
 *
 * <p>Such a binding fixes each outcome for every value of its controls, and not only for those on the path. An index
 * qubit that the device flips then misleads the later steps as it would in the experiment.
 */
public final class CheckEncoding {
    /**
     * One path of the process.
     *
     * @param rotations the values of the circuit's last parameters that make it certain
     * @param phase the data qubit's phase on it, as a function of (v1…vd, shift)
     */
    public record Path(List<Double> rotations, Angle phase) {}

    private final ParametrisedCircuit circuit;
    private final List<Draw> draws;

    CheckEncoding(ParametrisedCircuit circuit, List<Draw> draws) {
        this.circuit = circuit;
        this.draws = List.copyOf(draws);
    }

    /** The circuit of {@link Encoder#pauli}, with a parameter after its own for each rotation, in half turns. */
    public ParametrisedCircuit circuit() {
        return circuit;
    }

    /** The values of the circuit's last parameters with which it encodes the process. */
    public List<Double> processRotations() {
        return draws.stream()
                .flatMap(draw -> MultiplexedRotation.halfTurns(draw.controls().size(), draw.angles()).stream())
                .toList();
    }

    /** Draws a path with the probability that the process gives it, and follows its bits through the gates. */
    public Path drawPath(RandomGenerator random) {
        List<Double> rotations = new ArrayList<>();
        BitSet ones = new BitSet();
        Angle phase = Angle.ZERO;
        int position = 0;
        for (Draw draw : draws) {
            phase = phase.plus(follow(circuit.operations().subList(position, draw.firstGate()), ones));
            Map<Long, Double> certain = draw.decidedBy(random.nextDouble());
            rotations.addAll(MultiplexedRotation.halfTurns(draw.controls().size(), certain));
            ones.set(draw.target(), Objects.requireNonNull(certain.get(pattern(draw.controls(), ones))) > 0);
            position = draw.firstGate() + draw.gates();
        }
        return new Path(
                rotations,
                phase.plus(follow(
                        circuit.operations()
                                .subList(position, circuit.operations().size()),
                        ones)));
    }

    private static long pattern(List<Integer> controls, BitSet ones) {
        long pattern = 0;
        for (int bit = 0; bit < controls.size(); bit++) {
            pattern |= ones.get(controls.get(bit)) ? 1L << bit : 0;
        }
        return pattern;
    }

    /** Applies gates that leave every bit certain, and returns the phase that they give the data qubit. */
    private static Angle follow(List<Operation> operations, BitSet ones) {
        Angle phase = Angle.ZERO;
        // The rotations of an outcome that is always certain add up to whole half turns, but only once all have run.
        Map<Integer, Double> turned = new HashMap<>();
        for (Operation operation : operations) {
            List<Integer> controls =
                    operation.qubits().subList(0, operation.qubits().size() - 1);
            int target = operation.qubit(controls.size());
            if (!controls.stream().allMatch(ones::get)) {
                continue;
            }
            switch (operation.gate()) {
                case P, CP -> phase = phase.plus(operation.angle());
                case X, CX, MCX, RY -> {
                    double before = turned.getOrDefault(target, ones.get(target) ? Math.PI : 0);
                    double after = operation.gate() == Gate.RY
                            ? before + operation.angle().constant()
                            : Math.PI - before;
                    turned.put(target, after);
                    ones.set(target, StrictMath.cos(after) < 0);
                }
                case H -> {}
                default ->
                    throw new IllegalStateException(
                            "no process circuit has a " + operation.gate().label());
            }
        }
        return phase;
    }
}
