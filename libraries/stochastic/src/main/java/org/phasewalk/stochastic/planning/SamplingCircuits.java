package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.CompileException;
import org.phasewalk.circuit.compiler.Compiler;
import org.phasewalk.circuit.compiler.Folding;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.CheckEncoding;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/** The gate sequences of a plan, each at its fixed position, and how a purpose binds them. */
final class SamplingCircuits {
    static final int EXPERIMENT = 0;
    static final int READOUT_ZERO = 1;
    static final int READOUT_ONE = 2;
    static final int FOLDED = 3;

    private final List<List<ParametrisedCircuit>> tiles;

    /** Those of the first tile. */
    private final List<ParametrisedCircuit> all;

    private final ParametrisedCircuit logical;
    private final @Nullable CheckEncoding checks;
    private final int dimensions;
    private final long seed;

    /** The position of the check circuit, which comes after all the others. With zne its folded form follows it. */
    private final int firstCheck;

    /** @param calibration null for the ideal backend, which runs the logical circuit */
    SamplingCircuits(Request request, Scheme scheme, @Nullable Calibration calibration) {
        dimensions = request.process().dimensions();
        seed = Objects.requireNonNullElse(request.seed(), 0L);
        checks = calibration != null && request.safeguards().check() ? Encoder.checked(request.process()) : null;
        logical = checks == null ? Encoder.pauli(request.process()) : checks.circuit();
        firstCheck = scheme.extrapolates() ? FOLDED + 1 : FOLDED;
        tiles = calibration == null ? List.of(List.of(logical)) : compiled(request, calibration, scheme);
        all = tiles.get(0);
    }

    private List<List<ParametrisedCircuit>> compiled(Request request, Calibration calibration, Scheme scheme) {
        SuppressingCompiler compiler = new SuppressingCompiler(request.safeguards(), calibration);
        try {
            return TileChooser.route(logical, request, calibration).stream()
                    .map(routed -> onTile(routed, compiler, scheme))
                    .toList();
        } catch (CompileException e) {
            throw new InvalidRequestException("backend", String.valueOf(e.getMessage()));
        }
    }

    /** The experiment is a binding of the check circuit, so that the two have the same gates at the same times. */
    private List<ParametrisedCircuit> onTile(ParametrisedCircuit routed, SuppressingCompiler compiler, Scheme scheme) {
        List<ParametrisedCircuit> levels = (scheme.extrapolates()
                        ? Stream.of(routed, Folding.triple(routed))
                        : Stream.of(routed))
                .map(circuit -> compiler.suppress(circuit, dimensions))
                .toList();
        List<Double> rotations = checks == null ? List.of() : checks.processRotations();
        List<ParametrisedCircuit> circuits = new ArrayList<>();
        levels.forEach(circuit -> circuits.add(circuit.bindLast(rotations)));
        int measured = routed.measured().get(0);
        circuits.add(READOUT_ZERO, Compiler.readout(measured, false, compiler.calibration()));
        circuits.add(READOUT_ONE, Compiler.readout(measured, true, compiler.calibration()));
        if (checks != null) {
            circuits.addAll(levels);
        }
        return List.copyOf(circuits);
    }

    List<ParametrisedCircuit> all() {
        return all;
    }

    /** The gate sequences of each tile. */
    List<List<ParametrisedCircuit>> tiles() {
        return tiles;
    }

    /** The gate sequences of the experiment and its mitigation, without those of its check. */
    List<ParametrisedCircuit> unchecked() {
        return checks == null ? all : all.subList(0, firstCheck);
    }

    ParametrisedCircuit logical() {
        return logical;
    }

    ParametrisedCircuit experiment() {
        return all.get(EXPERIMENT);
    }

    boolean onDevice() {
        return experiment().physical();
    }

    /** The position of the gate sequence that a purpose binds. */
    int position(Purpose purpose) {
        if (purpose.kind() == Purpose.Kind.CHECK) {
            return purpose.folded() ? firstCheck + 1 : firstCheck;
        }
        return switch (purpose.kind().gates()) {
            case EXPERIMENT -> purpose.folded() ? FOLDED : EXPERIMENT;
            case MEASURED_QUBIT -> purpose.shift() == 0 ? READOUT_ZERO : READOUT_ONE;
        };
    }

    PlannedCircuit bind(int id, Purpose purpose, long shots) {
        List<Double> values =
                purpose.kind().gates() == Purpose.Gates.EXPERIMENT ? purpose.values(dimensions, seed) : List.of();
        return new PlannedCircuit(id, position(purpose), List.copyOf(values), shots, purpose);
    }

    /** Binds the check of an experiment. Its path follows from the seed and the path's number. */
    PlannedCircuit bindCheck(int id, Purpose experiment, int number, long shots) {
        // Seeds that differ by one would otherwise draw the same paths, one place apart.
        long stream = new SplittableRandom(~seed).nextLong() + number;
        CheckEncoding.Path path = Objects.requireNonNull(checks).drawPath(new SplittableRandom(stream));
        List<Double> point = new ArrayList<>(experiment.frequency());
        point.add(experiment.shift());
        Purpose purpose = experiment.checkedOn(number, path.phase().at(point));
        List<Double> values = purpose.values(dimensions, seed);
        values.addAll(path.rotations());
        return new PlannedCircuit(id, position(purpose), List.copyOf(values), shots, purpose);
    }
}
