package org.phasewalk.stochastic.amplitude;

import java.util.stream.Collectors;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Mitigation;
import org.phasewalk.stochastic.request.Request;

/** Every mitigation corrects the mean of one circuit's data qubit, which is not what amplitude estimation reads. */
public final class Mitigations {
    private Mitigations() {}

    /** Refuses, by name, each of a request's mitigations that does not apply to its method. */
    public static void requireApplicable(Request request) {
        Method method = request.method();
        if (method.amplifies() && !request.mitigation().isEmpty()) {
            throw new InvalidRequestException(
                    "mitigation",
                    request.mitigation().stream()
                            .map(mitigation -> "%s does not apply to method %s: %s"
                                    .formatted(mitigation.label(), method.label(), reason(mitigation, method)))
                            .collect(Collectors.joining("; ", "", ". Leave mitigation out, or use method pauli")));
        }
    }

    private static String reason(Mitigation mitigation, Method method) {
        return switch (mitigation) {
            case READOUT, REPORTED_READOUT -> method.accept(new ReadoutObjection());
            case REFERENCE -> "it divides by one gain, and the estimate is not proportional to the signal";
            case ZNE -> "it extrapolates a mean that is linear in the noise, and the estimate is not";
        };
    }

    /** Says why correcting the data qubit's readout does not help a method. */
    private static final class ReadoutObjection implements Method.Visitor<String> {
        @Override
        public String pauli(Method.Pauli method) {
            throw new IllegalArgumentException("every mitigation applies to method pauli");
        }

        @Override
        public String canonical(Method.Canonical method) {
            return "it corrects the data qubit, and this method reads the evaluation qubits";
        }

        @Override
        public String iterative(Method.Iterative method) {
            return "it corrects one physical qubit, and each Grover power may end on another";
        }
    }
}
