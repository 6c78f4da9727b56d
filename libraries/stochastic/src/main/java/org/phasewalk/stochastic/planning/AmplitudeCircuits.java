package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.CompileException;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.amplitude.grover.Grover;
import org.phasewalk.stochastic.amplitude.grover.PhaseEstimation;
import org.phasewalk.stochastic.amplitude.rounds.Ladder;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.request.Request;

/**
 * Builds the gate sequences of amplitude estimation. Their size is worked out first, from one Grover step, so that what is
 * too large is refused before it is built.
 */
final class AmplitudeCircuits {
    private final Grover grover;
    private final @Nullable SuppressingCompiler compiler;
    private final int dimensions;

    /** @param calibration null for the ideal backend, which runs the logical circuits */
    AmplitudeCircuits(Request request, @Nullable Calibration calibration) {
        grover = new Grover(Encoder.pauli(request.process()));
        compiler = calibration == null ? null : new SuppressingCompiler(request.safeguards(), calibration);
        dimensions = request.process().dimensions();
    }

    ParametrisedCircuit phaseEstimation(int evaluationQubits) {
        double gates = (double) PhaseEstimation.gates(grover, evaluationQubits);
        int steps = PhaseEstimation.power(evaluationQubits);
        if (compiler != null && gates <= Limits.GATES.most()) {
            gates = steps * (size(PhaseEstimation.circuit(grover, 1)) - size(grover.amplified(0)));
        }
        if (gates > Limits.GATES.most()) {
            int fitting = Math.getExponent(Limits.GATES.most() * (steps / gates) + 1);
            throw tooLarge(
                    "evaluationQubits",
                    evaluationQubits + " would take",
                    steps,
                    gates,
                    fitting > 0 ? "at most " + fitting + " fit" : "use fewer steps, or method pauli");
        }
        return compiled(PhaseEstimation.circuit(grover, evaluationQubits));
    }

    /** One circuit for each Grover power of the {@link Ladder} up to this rung. The first is the process circuit. */
    List<ParametrisedCircuit> ladder(int topRung) {
        long steps = IntStream.rangeClosed(0, topRung).mapToLong(Ladder::power).sum();
        double gates = IntStream.rangeClosed(0, topRung)
                .mapToDouble(rung -> (double) grover.gates(Ladder.power(rung)))
                .sum();
        if (compiler != null && steps > 0 && gates <= Limits.GATES.most()) {
            double plain = size(grover.amplified(0));
            gates = (topRung + 1) * plain + (double) steps * (size(grover.amplified(1)) - plain);
        }
        if (steps > 0 && gates > Limits.GATES.most()) {
            throw tooLarge(
                    "accuracy",
                    "its Grover powers, up to " + Ladder.power(topRung) + ", would together take",
                    steps,
                    gates,
                    "allow a greater error, or use fewer steps or method pauli");
        }
        return IntStream.rangeClosed(0, topRung)
                .mapToObj(rung -> compiled(grover.amplified(Ladder.power(rung))))
                .toList();
    }

    private InvalidRequestException tooLarge(String field, String subject, long steps, double gates, String advice) {
        return new InvalidRequestException(
                field,
                String.format(
                        Locale.ROOT,
                        "%s %,d Grover steps on the process's %,d qubits, about %,.0f gates, and the limit is %,d; %s",
                        subject,
                        steps,
                        grover.qubits(),
                        gates,
                        Limits.GATES.most(),
                        advice));
    }

    private double size(ParametrisedCircuit logical) {
        return routed(logical).operations().size();
    }

    private ParametrisedCircuit compiled(ParametrisedCircuit logical) {
        return compiler == null ? logical : compiler.suppress(routed(logical), dimensions);
    }

    private ParametrisedCircuit routed(ParametrisedCircuit logical) {
        try {
            return compiler == null ? logical : compiler.route(logical);
        } catch (CompileException e) {
            throw new InvalidRequestException(
                    "backend", e.getMessage() + "; amplitude estimation keeps the qubits of every step in use");
        }
    }
}
