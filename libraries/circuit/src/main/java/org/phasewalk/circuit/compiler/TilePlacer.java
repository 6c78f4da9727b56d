package org.phasewalk.circuit.compiler;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Places copies of a circuit on one device, each on the best of the qubits that are left. No copy uses a neighbour of
 * another's qubits, so that no static ZZ joins them.
 */
public final class TilePlacer {
    private final ParametrisedCircuit logical;
    private final Calibration calibration;
    private final DeviceTopology device;
    private final Set<Integer> taken = new HashSet<>();

    /** The first copy is placed as {@link Compiler#compile} would or, unless timed, as {@link Compiler#compileByGateErrors}. */
    public TilePlacer(ParametrisedCircuit logical, Calibration calibration, boolean timed) {
        this.logical = logical;
        this.calibration = calibration;
        device = DeviceTopology.of(calibration, timed);
    }

    /**
     * The next copy, or empty if the qubits that are left cannot hold one.
     *
     * @throws CompileException if not even the first copy fits
     */
    public Optional<ParametrisedCircuit> next() {
        if (taken.isEmpty()) {
            return Optional.of(take(Compiler.compile(logical, calibration, device)));
        }
        List<Integer> free = IntStream.range(0, device.size())
                .filter(place -> !taken.contains(device.site(place).qubit()))
                .boxed()
                .toList();
        try {
            return Optional.of(take(Compiler.compile(logical, calibration, device.restrictedTo(free))));
        } catch (CompileException noRoom) {
            return Optional.empty();
        }
    }

    /** A pair whose gate is dead is still coupled, so the whole coupling map counts. */
    private ParametrisedCircuit take(ParametrisedCircuit copy) {
        Set<Integer> used = copy.qubits();
        taken.addAll(used);
        calibration.device().coupling().stream()
                .filter(pair -> !Collections.disjoint(pair, used))
                .forEach(taken::addAll);
        return copy;
    }
}
