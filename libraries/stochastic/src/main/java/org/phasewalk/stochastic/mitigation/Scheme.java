package org.phasewalk.stochastic.mitigation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Mitigation;

/**
 * The combined effect of a list of mitigations: one correction of each reading, and perhaps an extrapolation after it.
 *
 * @param labels the mitigations by name, as the request lists them
 */
public record Scheme(Correction correction, boolean extrapolates, List<String> labels) {
    public static final Scheme RAW = new Scheme(Correction.NONE, false, List.of());

    /** Where the gain and the offset of a reading come from. */
    public enum Correction {
        NONE(false),
        READOUT(true),
        REPORTED_READOUT(true),
        REFERENCE(false);

        /** Whether it corrects the readout alone, rather than the whole circuit with its readout. */
        private final boolean readoutOnly;

        Correction(boolean readoutOnly) {
            this.readoutOnly = readoutOnly;
        }

        private String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What one mitigation contributes to a scheme. */
    private record Effect(Correction correction, boolean extrapolates) {
        static Effect of(Mitigation mitigation) {
            return switch (mitigation) {
                case READOUT -> new Effect(Correction.READOUT, false);
                case REPORTED_READOUT -> new Effect(Correction.REPORTED_READOUT, false);
                case REFERENCE -> new Effect(Correction.REFERENCE, false);
                case ZNE -> new Effect(Correction.NONE, true);
            };
        }
    }

    /** Refuses a list that would correct the same error twice. */
    public static Scheme of(List<Mitigation> mitigation) {
        List<Effect> effects = mitigation.stream().map(Effect::of).toList();
        Optional<Correction> ofReadout = single(effects, true);
        // A readout correction is an affine map of every reading, which a correction of the whole circuit would undo.
        Correction correction = single(effects, false).or(() -> ofReadout).orElse(Correction.NONE);
        return new Scheme(
                correction,
                effects.stream().anyMatch(Effect::extrapolates),
                mitigation.stream().map(Mitigation::label).toList());
    }

    /** The one correction of the readout alone, or of the whole circuit, that was asked for. Two are refused. */
    private static Optional<Correction> single(List<Effect> effects, boolean readoutOnly) {
        List<Correction> corrections = effects.stream()
                .map(Effect::correction)
                .filter(correction -> correction != Correction.NONE && correction.readoutOnly == readoutOnly)
                .distinct()
                .sorted()
                .toList();
        if (corrections.size() > 1) {
            throw new InvalidRequestException(
                    "mitigation",
                    corrections.stream()
                            .map(Correction::label)
                            .collect(Collectors.joining(" and ", "", " correct the same error; choose one of them")));
        }
        return corrections.stream().findFirst();
    }

    /** What the user should know of this scheme, on a noisy backend or on the ideal one. */
    public List<String> warnings(boolean noisy) {
        if (!noisy) {
            return labels.isEmpty()
                    ? List.of()
                    : List.of(
                            "mitigation: %s not applied; the ideal backend has no noise, and mitigation circuits are not run on it."
                                    .formatted(String.join(", ", labels)));
        }
        String bias = "Intervals cover the shot noise of the experiment and of its mitigation, and the series' error."
                + " They cannot cover the device's remaining bias.";
        return Stream.concat(Stream.of(bias), redundancyWarnings().stream()).toList();
    }

    /** The part of {@link #warnings} that still holds where check circuits measure the bias. */
    public List<String> redundancyWarnings() {
        return hasRedundantReadout()
                ? List.of("mitigation: %s already corrects the readout, so a readout mitigation adds nothing to it."
                        .formatted(correction.label()))
                : List.of();
    }

    private boolean hasRedundantReadout() {
        return correction != Correction.NONE
                && !correction.readoutOnly
                && Arrays.stream(Mitigation.values())
                        .anyMatch(listed -> labels.contains(listed.label())
                                && Effect.of(listed).correction().readoutOnly);
    }

    /**
     * The extrapolation's weight for the reading at the device's own noise or, if folded, with each two-qubit gate
     * tripled.
     */
    public double weight(boolean folded) {
        if (folded) {
            return extrapolates ? -0.5 : 0;
        }
        return extrapolates ? 1.5 : 1;
    }
}
