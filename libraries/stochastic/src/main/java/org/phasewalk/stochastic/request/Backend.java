package org.phasewalk.stochastic.request;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Spelling;

/**
 * Where circuits run.
 *
 * @param device null on the ideal simulator, and only there
 */
public record Backend(Kind kind, @Nullable String device) {
    public static final Backend IDEAL = new Backend(Kind.IDEAL, null);

    private static final Pattern DEVICE = Pattern.compile("[a-z0-9][a-z0-9_.-]{0,99}");

    /** The part of a backend's name before the colon. */
    public enum Kind {
        /** The simulator, without noise. */
        IDEAL(false),
        /** The simulator, with the noise of a device's latest calibration. */
        SIM(false),
        /** IBM's hardware. */
        IBM(true);

        private final boolean paid;

        Kind(boolean paid) {
            this.paid = paid;
        }

        /** Whether shots on a backend of this kind cost money. */
        public boolean isPaid() {
            return paid;
        }
    }

    public Backend {
        if ((kind == Kind.IDEAL) != (device == null)) {
            throw new IllegalArgumentException("a backend of kind " + kind + " cannot have the device " + device);
        }
    }

    /** Reads {@code ideal}, {@code sim:DEVICE} or {@code ibm:DEVICE}, in any letter case. */
    public static Backend parse(String text) {
        String[] parts = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .split(":", 2);
        String kind = parts[0].strip();
        if (parts.length == 1 && kind.equals("ideal")) {
            return IDEAL;
        }
        if (parts.length == 2 && (kind.equals("sim") || kind.equals("ibm"))) {
            String device = parts[1].strip();
            if (!DEVICE.matcher(device).matches()) {
                throw new InvalidRequestException(
                        "backend",
                        Spelling.quoted(device)
                                + " is not a device's name, which has letters, digits, '_', '.' and '-'");
            }
            return new Backend(kind.equals("sim") ? Kind.SIM : Kind.IBM, device);
        }
        String device = parts.length == 2 ? Spelling.shortened(parts[1].strip()) : "DEVICE";
        String advice = Spelling.advice(kind, List.of("ideal", "sim", "ibm"));
        throw new InvalidRequestException(
                "backend",
                "unknown backend " + Spelling.quoted(text.strip()) + "; "
                        + advice.replaceAll("\\b(sim|ibm)\\b", "$1:DEVICE").replace("DEVICE", device));
    }

    /** Whether shots on this backend cost money. */
    public boolean isPaid() {
        return kind.isPaid();
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + (device == null ? "" : ":" + device);
    }
}
