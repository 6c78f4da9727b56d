package org.phasewalk.stochastic.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis found, with one result for each quantity of the request, in its order.
 *
 * @param limitedBy {@link #DEVICE} if the device limits any quantity, and {@link #SHOTS} if check circuits show that it limits
 *     none; otherwise null
 */
public record Findings(
        List<String> mitigation,
        List<String> warnings,
        List<QuantityResult> quantities,
        @Nullable String limitedBy) {
    public static final String SHOTS = "shots";
    public static final String DEVICE = "device";

    /** Findings that do not say what limits them. */
    public Findings(List<String> mitigation, List<String> warnings, List<QuantityResult> quantities) {
        this(mitigation, warnings, quantities, null);
    }
}
