package org.phasewalk.stochastic.estimation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

/** A sum or a frequency. As in a request, it is written as a number in one dimension and as a list in more. */
public record Coordinates(List<Double> values) {
    @JsonValue
    Object written() {
        return values.size() == 1 ? values.get(0) : values;
    }
}
