package org.phasewalk.stochastic.request;

import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Reads {@code noise}, {@code suppression} and {@code check}, whose defaults depend on the backend and on each other. */
final class SafeguardsReader {
    private final RequestField request;
    private final Backend backend;
    private final List<String> warnings;

    SafeguardsReader(RequestField request, Backend backend, List<String> warnings) {
        this.request = request;
        this.backend = backend;
        this.warnings = warnings;
    }

    /**
     * A model that the backend cannot use is ignored, and not refused, so that one file serves a rehearsal and the
     * hardware alike.
     */
    NoiseModel noise() {
        Optional<NoiseModel> stated =
                request.get("noise").optional(field -> field.choice("noise model", NoiseModel.class));
        if (stated.isPresent() && backend.kind() != Backend.Kind.SIM) {
            warnings.add("noise: %s not applied; only a sim: backend runs under a model."
                    .formatted(stated.get().label()));
            return NoiseModel.BASIC;
        }
        return stated.orElse(NoiseModel.BASIC);
    }

    Safeguards safeguards(StochasticProcess process, NoiseModel noise, Method method) {
        Optional<List<Suppression>> suppression =
                request.get("suppression").optional(field -> field.choices("suppression", Suppression.class, "none"));
        Optional<Boolean> check = request.get("check").optional(RequestField::flag);
        if (!backend.kind().isNoisy()) {
            if (!suppression.orElse(List.of()).isEmpty()) {
                warnings.add("suppression: not applied; the ideal backend has no noise to suppress.");
            }
            if (check.orElse(false)) {
                warnings.add("check: not applied; the ideal backend has no bias to measure.");
            }
            return Safeguards.NONE;
        }
        if (check.orElse(false) && method.amplifies()) {
            throw request.get("check")
                    .refusal(
                            "does not apply to method %s: where one path is certain, the Grover operator does not act as it does in the experiment. Leave check out, or use method pauli"
                                    .formatted(method.label()));
        }
        boolean checked = check.orElse(!method.amplifies());
        if (checked && !Encoder.canBeChecked(process)) {
            checked = false;
            warnings.add(
                    "check: no check circuit can be built, since a qubit of the circuit is rotated after it has steered another, or under many controls."
                            + " The intervals leave the device's bias out, and may miss the true value by many times their width.");
        }
        boolean suppressedByDefault = backend.kind().isHardware() || noise == NoiseModel.REALISTIC;
        return new Safeguards(
                suppression.orElse(suppressedByDefault ? List.of(Suppression.values()) : List.of()),
                checked,
                true,
                suppression.isPresent(),
                check.isPresent());
    }
}
