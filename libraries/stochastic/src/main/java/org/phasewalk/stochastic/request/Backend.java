package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        IDEAL(/* noisy= */ false, /* hardware= */ false, /* paid= */ false),
        /** The simulator, with the noise of a device's latest calibration. */
        SIM(/* noisy= */ true, /* hardware= */ false, /* paid= */ false),
        /** IBM's hardware. */
        IBM(/* noisy= */ true, /* hardware= */ true, /* paid= */ true);

        private final boolean noisy;
        private final boolean hardware;
        private final boolean paid;

        Kind(boolean noisy, boolean hardware, boolean paid) {
            this.noisy = noisy;
            this.hardware = hardware;
            this.paid = paid;
        }

        /** Whether circuits suffer the noise of a device, real or simulated. Such a backend's name includes the device. */
        public boolean isNoisy() {
            return noisy;
        }

        /**
         * Whether a provider runs the circuits on a real device. Its executions then have equal shots, within the
         * device's limit, and each job is sized to fit in one of the provider's.
         */
        public boolean isHardware() {
            return hardware;
        }

        /** Whether shots on a backend of this kind cost money. */
        public boolean isPaid() {
            return paid;
        }

        private String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Backend {
        if (kind.isNoisy() == (device == null)) {
            throw new IllegalArgumentException("a backend of kind " + kind + " cannot have the device " + device);
        }
    }

    /** Reads {@code ideal}, {@code sim:DEVICE} or {@code ibm:DEVICE}, in any letter case. */
    public static Backend parse(String text) {
        String[] parts = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .split(":", 2);
        String label = parts[0].strip();
        for (Kind kind : Kind.values()) {
            if (kind.label().equals(label) && kind.isNoisy() == (parts.length == 2)) {
                return new Backend(kind, kind.isNoisy() ? deviceName(parts[1].strip()) : null);
            }
        }
        String device = parts.length == 2 ? Spelling.shortened(parts[1].strip()) : "DEVICE";
        throw new InvalidRequestException(
                "backend",
                "unknown backend " + Spelling.quoted(text.strip()) + "; "
                        + advice(label).replace("DEVICE", device));
    }

    private static String deviceName(String device) {
        if (!DEVICE.matcher(device).matches()) {
            throw new InvalidRequestException(
                    "backend",
                    Spelling.quoted(device) + " is not a device's name, which has letters, digits, '_', '.' and '-'");
        }
        return device;
    }

    /** Suggests the nearest kind, or lists them all, with {@code :DEVICE} after each that needs a device. */
    private static String advice(String typed) {
        String needingDevice = Arrays.stream(Kind.values())
                .filter(Kind::isNoisy)
                .map(Kind::label)
                .collect(Collectors.joining("|"));
        return Spelling.advice(
                        typed, Arrays.stream(Kind.values()).map(Kind::label).toList())
                .replaceAll("\\b(" + needingDevice + ")\\b", "$1:DEVICE");
    }

    /** Whether this is one of the provider's devices that validate a job for free, and answer it with random bits. */
    @JsonIgnore
    public boolean isMock() {
        return kind.isHardware() && device != null && device.startsWith("mock_");
    }

    /** Whether shots on this backend cost money. */
    @JsonIgnore
    public boolean isPaid() {
        return kind.isPaid();
    }

    @Override
    public String toString() {
        return kind.label() + (device == null ? "" : ":" + device);
    }
}
