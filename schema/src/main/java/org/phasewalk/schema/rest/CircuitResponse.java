package org.phasewalk.schema.rest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A circuit, with what has been measured of it.
 *
 * @param shots as planned
 * @param counts its stored executions, merged; keyed by bit string, bit 0 rightmost. With several tiles, those of the first
 * @param compilation that of its first execution, or the campaign's present one if it has none
 * @param parametrised the position of its parametrised circuit in that compilation
 * @param values bound to that circuit's inputs, in their order
 * @param purpose what it measures
 */
@Schema(name = "Circuit")
public record CircuitResponse(
        int id,
        String role,
        long shots,
        Map<String, Long> counts,
        int twoQubitGates,
        int compilation,
        int parametrised,
        List<Double> values,
        JsonNode purpose) {}
