package org.phasewalk.standin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * A PUB's circuit, ready to run. It falls into regions of qubits that touch one another on the chip, and each region is simulated
 * by itself. Tiles that had no spare qubit between them would so be one region, with the ZZ that joins them.
 */
final class LoadedCircuit {
    private final ParametrisedCircuit circuit;
    private final List<ParametrisedCircuit> regions;

    /** For each input that a gate uses, in the order of their sorted names, its position among the declared ones. */
    private final List<Integer> inputs;

    LoadedCircuit(String qasm, IsaCircuitValidator device) {
        circuit = device.load(qasm);
        inputs = IntStream.range(0, circuit.parameters().size())
                .filter(position -> circuit.operations().stream()
                        .anyMatch(operation -> operation.angle().slope(position) != 0))
                .boxed()
                .sorted(Comparator.comparing(circuit.parameters()::get))
                .toList();
        regions = regions(device);
    }

    private List<ParametrisedCircuit> regions(IsaCircuitValidator device) {
        List<ParametrisedCircuit> found = new ArrayList<>();
        Set<Integer> left = new TreeSet<>(circuit.qubits());
        for (int measured : circuit.measured()) {
            List<Integer> region = new ArrayList<>();
            if (left.remove(measured)) {
                region.add(measured);
                for (int next = 0; next < region.size(); next++) {
                    int here = region.get(next);
                    List<Integer> touching = left.stream()
                            .filter(other -> device.areCoupled(here, other))
                            .toList();
                    touching.forEach(left::remove);
                    region.addAll(touching);
                }
                found.add(new ParametrisedCircuit(
                        circuit.parameters(),
                        circuit.operations().stream()
                                .filter(operation -> region.contains(operation.qubit(0)))
                                .toList(),
                        circuit.measured().stream().filter(region::contains).toList(),
                        true));
            }
        }
        return found;
    }

    ParametrisedCircuit circuit() {
        return circuit;
    }

    /** The regions that have a measured qubit. */
    List<ParametrisedCircuit> regions() {
        return regions;
    }

    /** A row of a PUB as the values of the declared inputs. The service knows only the inputs that are used. */
    List<Double> bind(List<Double> row) {
        if (row.size() != inputs.size()) {
            throw StandInException.ofJob(1506, row.size() + " values were given for " + inputs.size() + " inputs.");
        }
        List<Double> values =
                new ArrayList<>(Collections.nCopies(circuit.parameters().size(), 0.0));
        IntStream.range(0, row.size()).forEach(column -> values.set(inputs.get(column), row.get(column)));
        return values;
    }
}
