package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.schedule.internal.GateSchedule;

/**
 * The moment at which each operation of a scheduled circuit is taken to act. Static ZZ is applied between those moments, so
 * one-qubit gates that follow one another without a wait share the middle of their run, which saves most of the work.
 */
final class OperationMoments {
    private final GateSchedule schedule;
    private final List<Operation> operations;
    private final double[] moments;

    OperationMoments(GateSchedule schedule) {
        this.schedule = schedule;
        operations = schedule.circuit().operations();
        moments = new double[operations.size()];
        Map<Integer, List<Integer>> runs = new HashMap<>();
        for (int position = 0; position < moments.length; position++) {
            Operation operation = operations.get(position);
            if (operation.qubits().size() == 1 && operation.gate() != Gate.RESET && operation.gate() != Gate.DELAY) {
                runs.computeIfAbsent(operation.qubit(0), first -> new ArrayList<>())
                        .add(position);
            } else {
                operation.qubits().forEach(qubit -> close(runs.getOrDefault(qubit, new ArrayList<>())));
                // A reset first measures, and the qubit keeps its value until the end.
                moments[position] =
                        operation.gate() == Gate.RESET ? schedule.end(position) : middle(position, position);
            }
        }
        runs.values().forEach(this::close);
    }

    private void close(List<Integer> run) {
        run.forEach(position -> moments[position] = middle(run.get(0), run.get(run.size() - 1)));
        run.clear();
    }

    private double middle(int first, int last) {
        return (schedule.start(first) + schedule.end(last)) / 2.0;
    }

    double of(int position) {
        return moments[position];
    }

    /** The positions of the operations other than delays, in the order of their moments. */
    List<Integer> inOrder() {
        return IntStream.range(0, moments.length)
                .filter(position -> operations.get(position).gate() != Gate.DELAY)
                .boxed()
                .sorted(Comparator.comparingDouble(this::of))
                .toList();
    }

    /** The positions of the two-qubit gates that share some time with another. */
    BitSet sideBySide() {
        List<Integer> gates = IntStream.range(0, moments.length)
                .filter(position -> operations.get(position).qubits().size() > 1)
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .toList();
        BitSet overlapping = new BitSet();
        int longest = -1;
        for (int position : gates) {
            if (longest >= 0 && schedule.start(position) < schedule.end(longest)) {
                overlapping.set(position);
                overlapping.set(longest);
            }
            longest = longest < 0 || schedule.end(position) > schedule.end(longest) ? position : longest;
        }
        return overlapping;
    }
}
