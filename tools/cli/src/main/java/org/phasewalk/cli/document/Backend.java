package org.phasewalk.cli.document;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A value for a request's {@code backend}. */
public record Backend(
        String name,
        @Nullable Integer qubits,
        boolean synthetic,
        @Nullable Instant calibratedAt) {
    /** Whatever is not known to be simulated may cost money. */
    public static boolean isHardware(String name) {
        return !name.equals("ideal") && !name.startsWith("sim:");
    }
}
