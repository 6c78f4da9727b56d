package org.phasewalk.stochastic.request;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;

/**
 * What a user asks for, checked and with its defaults applied.
 *
 * @param warnings what the reader assumed or corrected
 */
public record Request(
        @Nullable String name,
        StochasticProcess process,
        List<Quantity> estimate,
        Backend backend,
        Effort effort,
        Method method,
        List<Mitigation> mitigation,
        Budget budget,
        @Nullable Long seed,
        List<String> warnings) {
    public Request {
        estimate = List.copyOf(estimate);
        mitigation = List.copyOf(mitigation);
        warnings = List.copyOf(warnings);
    }
}
